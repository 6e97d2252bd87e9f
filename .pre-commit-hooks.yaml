- id: eoltasks-check
  name: eoltasks check
  description: Reports missing final newlines, trailing whitespace and wrong line endings.
  entry: eoltasks check
  language: dotnet
  types: [text]
  require_serial: true

- id: eoltasks-fix
  name: eoltasks fix
  description: Repairs final newlines, trailing whitespace and line endings.
  entry: eoltasks fix
  language: dotnet
  types: [text]
  require_serial: true
