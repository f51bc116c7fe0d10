/** Procedures, and the tables that they upload, from the user's disk. */
import { MAX_ATTACHED_BYTES } from '@shared/api/procedures'
import type { FileContent } from '@shared/api/wire'
import { MAX_PROCEDURE_BYTES } from '@shared/procedure/limits'
import { readProcedureText } from '@shared/procedure/procedure'
import { readFile, toFileContent } from '../common/files'
import { useDrafts } from './drafts'
import { useProcedures } from './store'

const isProcedure = ({ name }: File): boolean => /\.proc$/i.test(name)

/** Opens each procedure as a draft. Other files are attached to the one that is then open. */
export async function takeFiles(files: File[]): Promise<void> {
  const drafts = useDrafts()
  for (const file of files.filter(isProcedure)) {
    const text = readProcedureText(await readFile(file, MAX_PROCEDURE_BYTES))
    useProcedures().openDraft(text, file.name.replace(/\.proc$/i, ''))
  }
  for (const file of files.filter((one) => !isProcedure(one))) {
    const attached: FileContent = toFileContent(await readFile(file, MAX_ATTACHED_BYTES))
    const others = drafts.content?.files.filter(({ name }) => name !== file.name) ?? []
    drafts.change({ files: [...others, attached] })
  }
}
