format: 1
title: A made-up code for straps
short: STRAP
edition: First
symbols: {t: strap.thickness}
