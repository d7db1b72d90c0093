format: 1
extends: hk2011
title: Office rules on the Hong Kong Steel Code 2011
short: Office
edition: First edition
