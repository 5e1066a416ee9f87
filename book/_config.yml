title: Reinforced concrete, worked in the open
author: The rcteach authors
copyright: "2026"
only_build_toc_files: true
sphinx:
  extra_extensions: [sphinx-mathjax-offline]
  config:
    language: en
    nb_render_markdown_format: myst # otherwise maths in Markdown outputs stays raw
    nb_ipywidgets_js: {} # these scripts would come from the internet
    nb_mime_priority_overrides: # an explorer's still view, since the site has no kernel
      - [html, application/vnd.jupyter.widget-view+json, null]
    myst_heading_anchors: 2
    html_context: { default_mode: auto } # with none, the theme logs an error on each page
    mathjax3_config:
      chtml: { displayAlign: left, displayIndent: 1em }
    html_theme_options:
      navbar_persistent: []
      home_page_in_toc: true
