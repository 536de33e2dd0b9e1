# Added to environment.yml by `kernel/qcs nbgrader` and `kernel/qcs test`.
name: qcs
channels:
  - conda-forge
  - nodefaults
dependencies:
  - nbgrader=0.9.5
