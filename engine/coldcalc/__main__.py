from coldcalc.cli.main import main

raise SystemExit(main())
