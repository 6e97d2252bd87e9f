pre-commit:
  commands:
    eoltasks:
      run: eoltasks check --staged --scope lines
