capacities:
  tension: {unit: kN, title: Tension}
checks:
  tension: {title: Tension, when: actions.tension > 0}
