"""A comparison as plain data, in the layout that users' scripts rely on."""

from dataclasses import asdict

from coldcalc.design.as_json import FORMAT, Json, as_json
from coldcalc.design.comparing.comparison import Compared, Comparison, Difference, Side


def comparison_json(comparison: Comparison) -> Json:
    every = [(each, difference) for each in comparison.capacities.values() for difference in each.differences]
    return {
        "format": FORMAT,
        "results": {variant.label: as_json(variant.calculation) for variant in comparison.variants},
        "differences": [_difference(comparison.first, *pair) for pair in every if not pair[1].fault],
        "not_split": [_pair(comparison.first, each, d) | {"reason": d.fault} for each, d in every if d.fault],
        "check_flags": [{"code": flag.label, "text": flag.text} for flag in comparison.check_flags()],
        "dead_share": comparison.dead_share,
        "load_factors": {label: found and asdict(found) for label, found in comparison.load_factors.items()},
        "views": {
            name: {label: _views(side) for label, side in each.sides.items()}
            for name, each in comparison.capacities.items()
        },
        "charts": [
            {
                "capacity": each.name,
                "unit": each.unit.name,
                "against": chart.axis.key,
                "against_unit": chart.axis.unit.name,
                "curves": {label: [asdict(point) for point in curve] for label, curve in chart.curves.items()},
            }
            for each in comparison.in_detail
            for chart in comparison.charts(each)
        ],
        "notes": [{"text": text, "variants": labels} for text, labels in comparison.remarks().items()],
    }


def _pair(first: str, compared: Compared, difference: Difference) -> Json:
    return {"capacity": compared.name, "code": difference.label, "against": first, "ratio": difference.ratio}


def _difference(first: str, compared: Compared, difference: Difference) -> Json:
    label = difference.label
    return _pair(first, compared, difference) | {
        "causes": [
            {"what": cause.title, "factor": cause.factor, "clauses": {first: cause.first_clause, label: cause.clause}}
            for cause in difference.causes
        ],
        "mode_change": difference.mode_change and dict(zip(("from", "to"), difference.mode_change, strict=True)),
        "flags": [flag.text for flag in compared.flags if flag.label in (first, label)],
    }


def _views(side: Side) -> Json:
    return {
        "nominal": side.nominal,
        "design": side.capacity.value,
        "characteristic": side.characteristic,
        "unit": side.capacity.unit.name,
        "mode": side.mode,
    }
