from xdgdict.cli import main

raise SystemExit(main())
