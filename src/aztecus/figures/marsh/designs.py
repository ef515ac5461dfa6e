"""A planner's designs: each one's map beside its production."""

import textwrap

from aztecus.analysis.marsh.ranking import MUCH_STRANDING_PERCENT, verdict
from aztecus.figures import style
from aztecus.figures.marsh.common import MEASURE_LABELS, MEASURE_UNITS, Drawn, Results, cover_legend, draw_map
from aztecus.models.marsh.landscape import OUTSIDE


def designs(results: Results) -> Drawn:
    table, covers = results.tables["designs"], list(results.maps.values())
    height = 0.9 + 1.05 * len(table)
    figure, panels = style.new_figure(
        len(table), 4, height=height, squeeze=False, width_ratios=[1, 1.6, 1.6, 1.6]
    )
    for (picture, *bars), cover, (_, design) in zip(panels, covers, table.iterrows(), strict=True):
        draw_map(picture, cover)
        picture.set(xticks=[], yticks=[])
        name = style.literal(textwrap.fill(design["design"], 16))
        picture.set_ylabel(f"{name}\n({design['area_ha']:.3g} ha)", rotation=0, ha="right", va="center")
        for axes, measure in zip(bars, MEASURE_LABELS, strict=True):
            values = table[measure] / MEASURE_UNITS[measure]
            value, error = (design[each] / MEASURE_UNITS[measure] for each in (measure, f"{measure}_se"))
            bar = axes.barh(0, value, xerr=error, height=0.5, color=style.SKY)
            change = f"\n{value / values[0] - 1:+z.1%}".replace("-", "−") if design.name and values[0] else ""
            axes.bar_label(bar, [(f"{value:,.0f}" if value >= 100 else f"{value:.1f}") + change], padding=3)
            if change and measure == "growth_kg_ha":
                low, high = (design[f"growth_change_percent_{end}"] for end in ("low", "high"))
                text = f"range {low:+z.0f} to {high:+z.0f}%".replace("-", "−")
                axes.annotate(text, (0, -0.3), (3, 0), textcoords="offset points", va="top", size=7)
            axes.set(xlim=(0, 1.4 * values.max() or 1), ylim=(-0.6, 0.6), yticks=[])
    for axes in panels[:-1, 1:].flat:
        axes.set_xticks([])
        axes.spines["bottom"].set_visible(False)
    for axes, label in zip(panels[-1, 1:], MEASURE_LABELS.values(), strict=True):
        axes.set_xlabel(label.replace(" (", "\n("))
        axes.locator_params(axis="x", nbins=3)
    outside = ["No habitat"] if any((cover == OUTSIDE).any() for cover in covers) else []
    cover_legend(figure, ["Marsh", "Water", *outside])
    note = "Percentages are changes from the first design. Error bars show the model's chance alone (1 SE)."
    if ranking := verdict(table, results.tables["designs_robustness"]):
        note += f" Ranges are over draws of the site's uncertain inputs. {ranking}"
    if stranding := table.loc[table["stranded_percent"] > MUCH_STRANDING_PERCENT, "design"].tolist():
        note += f" Over {MUCH_STRANDING_PERCENT}% of shrimp strand in: {', '.join(stranding)}."
    return Drawn(figure, table, note)
