Gem::Specification.new do |s|
  s.name = 'openc3-cosmos-boresight'
  s.version = ENV.fetch('VERSION', '@VERSION@')
  s.summary = "MESSENGER's phased-array downlink, as Boresight simulates it"
  s.description = 'Commands, telemetry and a UDP interface for `boresight serve --udp`.'
  s.authors = ['Boresight']
  s.required_ruby_version = '>= 3.0'
  s.files = Dir.glob('{targets,lib}/**/*') + %w[README.md plugin.txt]
end
