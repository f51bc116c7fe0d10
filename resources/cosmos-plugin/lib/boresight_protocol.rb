require 'openc3/interfaces/protocols/protocol'
require 'openc3/utilities/crc'

module OpenC3
  # Gives each command the next sequence count and its CRC, and drops telemetry whose CRC is wrong.
  # CrcProtocol would only log a damaged packet, and then show its values.
  class BoresightProtocol < Protocol
    UNSEGMENTED = 0xC000
    COUNTS = 0x4000

    def initialize(allow_empty_data = nil)
      super(allow_empty_data)
      @crc = Crc16.new
      # It outlasts a reconnection, so that an answer still on its way belongs to one command alone.
      @count = 0
    end

    def write_packet(packet)
      packet.write('TC_SEQ', UNSEGMENTED | @count, :RAW)
      @count = (@count + 1) % COUNTS
      packet
    end

    def write_data(data, extra = nil)
      return data + [@crc.calc(data)].pack('n'), extra
    end

    def read_data(data, extra = nil)
      return super(data, extra) if data.empty?
      return data, extra if @crc.calc(data).zero?

      Logger.error("#{@interface&.name}: a packet was dropped, since its CRC is wrong")
      :STOP
    end
  end
end
