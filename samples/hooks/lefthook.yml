pre-commit:
  commands:
    eoltasks:
      run: eoltasks fix --index --safe --scope lines
