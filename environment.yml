name: qcs
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.13
  - openjdk=21.0.10
  - ijava=1.4.0
  - maven=3.9.16
  - jupyterlab=4.6.4
  - jupyterlab_widgets=3.0.17
  - ipywidgets=8.1.9
  - nbconvert-core=7.17.2
  - nbclient=0.11.0
  - pandoc=3.12.1 # for exports to LaTeX
