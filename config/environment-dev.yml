# Added to environment.yml by `kernel/qcs test` and `kernel/qcs bench`. A user of the notebooks
# needs none of it.
name: qcs
channels:
  - conda-forge
  - nodefaults
dependencies:
  - pytest=9.1.1
  - pytest-xdist=3.8.0
  - selenium=4.51.0
  - jupyter_kernel_test=0.7.0
  - ruff=0.16.9
  - mypy=1.20.0
  - shellcheck=0.11.0
  - go-shfmt=3.13.1
  - matplotlib-base=3.11.2 # the peer in the slider benchmark
