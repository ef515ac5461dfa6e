"""Figs. 1-3: what the model is given."""

import numpy as np
import pandas as pd

from aztecus.figures import style
from aztecus.figures.marsh.common import (
    DISTANCE_LABEL,
    PLACE_COLOURS,
    PLACES,
    Drawn,
    Results,
    cover_legend,
    draw_map,
)
from aztecus.forcing.marsh.drivers import level_column, water_levels_m
from aztecus.models.marsh.landscape import elevation_m
from aztecus.models.marsh.relations import cohort_strengths


def maps(results: Results) -> Drawn:
    metrics = results.tables["landscape_metrics"]
    figure, panels = style.new_figure(2, 4, height=4.5, sharex=True, sharey=True)
    for axes, row in zip(panels.flat, metrics.itertuples(), strict=True):
        draw_map(axes, results.maps[f"{row.map_location}_{row.stage}"])
        name = f"{PLACES[row.map_location]} {row.stage}"
        axes.set_title(f"{name}\n{row.marsh_percent:.0f}% marsh, {row.edge_km:.0f} km edge", size=8)
    for axes in panels[:, 0]:
        axes.set_ylabel("North (m)")
    for axes in panels[1]:
        axes.set_xlabel("East (m)")
    cover_legend(figure)
    return Drawn(figure, metrics, "Generated maps, not the paper's orthophotos or any real place.", ("maps",))


def environment(results: Results) -> Drawn:
    forcing, settings = results.tables["forcing"], results.settings
    figure, panels = style.new_figure(3, 1, height=5.4, height_ratios=[3, 2, 3])
    level, temperature, profile = panels
    day = forcing["hour"] / 24 + 1
    shown = day.between(50, 150)
    hours = pd.DataFrame({"day": day, "temperature_c": forcing["temperature_c"]})
    distance = np.r_[-30:0, 1:31]
    heights = pd.DataFrame({"distance_m": distance})
    for location, name in PLACES.items():
        place, line = settings.place(location), {"color": PLACE_COLOURS[location], "label": name}
        hours[level_column(location)] = water_levels_m(forcing, location, place.lowest_level_m)
        level.plot(day[shown], 100 * hours[level_column(location)][shown], lw=0.6, **line)
        height_m = elevation_m(distance, place, settings.shrimp.movement.refuge_m)
        heights[f"elevation_{location.lower()}_m"] = height_m
        profile.plot(distance, 100 * height_m, marker="o" if location == "TX" else "s", ms=2, **line)
    temperature.plot(day[shown], hours["temperature_c"][shown], color="black")
    level.set(title="a  Water level", ylabel="Above the edge (cm)", xlim=(50, 150))
    temperature.set(title="b  Water temperature", ylabel="°C", xlabel="Day of year", xlim=(50, 150))
    profile.set(title="c  Elevation profile", ylabel="Above the edge (cm)", xlabel=DISTANCE_LABEL)
    for axes in (level, profile):
        axes.axhline(0, color=style.GREY, lw=0.5, zorder=0)
    figure.legend(handles=profile.lines[:2], loc="outside upper right", ncols=2)
    inputs = ("TX_tide", "LA_tide", "water_temperature", "elevation_profiles")
    return Drawn(figure, pd.concat([hours[shown], heights]), inputs=inputs)


def cohorts(results: Results) -> Drawn:
    days, shares = cohort_strengths(results.settings.shrimp.cohorts)
    figure, axes = style.new_figure(width=style.COLUMN_IN, height=2.5)
    axes.plot(days, 100 * shares, "o-", ms=3)
    axes.set(xlabel="Day of year", ylabel="Share of post-larvae (%)", xlim=(0, 365), ylim=(0, None))
    note = "The paper's Galveston Island State Park samples are unavailable and left out."
    return Drawn(figure, pd.DataFrame({"day": days, "share": shares}), note, ("cohort_strengths",))
