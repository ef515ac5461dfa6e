import pandas as pd
import pytest

from aztecus.errors import InputError
from aztecus.records import folder
from aztecus.records.catch import seamap
from aztecus.records.catch.cpue import read_cpue
from aztecus.records.catch.landings import read_landings
from aztecus.records.catch.seamap import statistical_zone
from aztecus.records.catch.state_park import read_state_park
from aztecus.records.catch.state_surveys import read_barataria, read_tpwd
from aztecus.records.declared import Facts
from aztecus.records.table.reader import read_table

HEAD = "MAJOR_AREA_CODE,STATION_CODE,DATE,Y,X,START_TEMPERATURE_NUM,START_SALINITY_NUM,ELAPSED_TIME"
ONE, TWO = "2,7,05/13/1990 09:30,29.5,-94.9,25,12,0.25", "2,8,05/14/1990 10:00,29.4,-94.8,26,,0.25"
WIDE = f"{HEAD},Brown shrimp\n{ONE},12\n{TWO},0\n"
LONG = f"{HEAD},SPECIES_CODE,CATCH,LENGTH\n{ONE},9618,3,70\n{ONE},9618,3,81\n{ONE},602,9,50\n{TWO},602,1,44\n"
RAW = {
    "CRUISES": '"CRUISEID","YR","TITLE",\n1,"1990","Summer SEAMAP Groundfish Suvey"\n2,"1990","Fall"\n',
    "STAREC": "STATIONID,CRUISEID,STAT_ZONE,DECSLAT,DECSLON,COMSTAT,\n"
    + '1,1,18,29,-94.5,"a 6\\" tear, señor"\n2,1,,29,-94.5,\n'
    + "".join(f"{n},1,18,29,-94.5,\n" for n in range(3, 9)),
    "INVREC": "INVRECID,STATIONID,CRUISEID,GEAR_SIZE,GEAR_TYPE,MESH_SIZE,OP,MIN_FISH,\n"
    + "11,1,1,40,ST,1.63,,30\n12,2,1,40,ST,1.63,,15\n13,3,1,40,ST,1.63,,30\n"
    + "14,4,1,20,ST,1.63,,30\n15,5,1,40,ST,1.63,T,30\n16,6,1,40,ST,1.63,,90\n17,7,2,40,ST,1.63,,30\n",
    "BGSREC": "CRUISEID,STATIONID,INVRECID,BIO_BGS,CNTEXP,\n"
    + "1,1,11,228010701,40\n1,1,11,228010701,10\n1,2,,228010701,5\n1,3,13,170201902,999\n"
    + "".join(f"1,{n},1{n},228010701,999\n" for n in range(4, 8)),
    "GLFREC": "CRUISEID,STATIONID,LEN_GLF,\n1,1,100\n",
}
HAULS = "date,lat,lon,brown_shrimp_n_per_ha\n1990-06-20,27.5,-97,10\n1990-07-01,27.2,-97,0\n"
HAULS += "1990-10-20,27.5,-97,99\n"


def rows(reading, *columns):
    return reading.table[list(columns)].to_numpy().tolist()


@pytest.mark.parametrize("texts", [[WIDE], [LONG], [WIDE.replace(",12\n", ",3\n")], [WIDE, LONG]])
def test_wide_and_long_exports_agree_and_keep_their_zeros(save, texts):
    paths = [save(f"{n}.csv", text) for n, text in enumerate(texts)]
    expected = ["tpwd_bay_trawl", 1990, 5, 6.0, "per hour", 2]
    assert rows(read_cpue(paths), "survey", "year", "month", "cpue", "unit", "samples") == [expected]
    assert rows(read_tpwd(paths), "temperature_c", "brown_shrimp") == [[25, 12], [26, 0]]


def test_a_seine_is_known_by_its_area(save):
    path = save("a.csv", LONG.replace("ELAPSED_TIME", "SURFACE_AREA_NUM").replace("0.25", "0.03"))
    assert rows(read_cpue(path), "survey", "cpue", "unit") == [["tpwd_bag_seine", 50, "per ha"]]


def test_a_file_without_shrimp_is_not_a_catch_of_zero(save):
    reading = read_cpue(save("a.csv", LONG.replace("9618", "9600")))
    assert (len(reading.table), reading.kind) == (0, "unavailable")


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        ([WIDE.replace("\n2,8", "\n5,8")], "several bays"),
        ([LONG.replace("3,81", "4,81")], "several brown shrimp catches"),
        ([LONG.replace("0.25", "10")], "effort in hours"),
        ([WIDE.replace(",25,", ",77,")], "Fahrenheit"),
        ([WIDE.replace("ELAPSED_TIME", "other")], "--gear"),
        ([WIDE, WIDE.replace(",12\n", ",40\n")], "different catches"),
        (["year,cpue\n1990,1\n1990,2\n"], "conflicting duplicates"),
        (["year,cpue (per ha)\n1990,1\n", "year,cpue (per hour)\n1991,2\n"], "different units"),
        ([RAW["INVREC"]], "Add BGSREC and STAREC and CRUISES"),
    ],
)
def test_doubtful_catches_are_refused(save, texts, message):
    with pytest.raises(InputError, match=message):
        read_cpue([save(f"{n}.csv", text) for n, text in enumerate(texts)])


def test_one_bay_can_be_chosen(save):
    path = save("a.csv", WIDE.replace("\n2,8", "\n5,8"))
    assert rows(read_cpue(path, Facts(bay="2")), "cpue") == [[12]]


@pytest.mark.parametrize("newline", ["\n", "\r"])
def test_raw_seamap_tables_are_joined_filtered_and_zero_filled(save, newline):
    paths = [save(f"{name}.csv", text.replace("\n", newline), "latin-1") for name, text in RAW.items()]
    reading = read_cpue([*paths, save("hauls.csv", HAULS)])
    assert rows(reading, "year", "zone", "cpue", "unit", "samples") == [
        [1990, 18, (100 + 20 + 0) / 3, "per hour", 3]
    ]
    assert any("not the table of hauls" in note for note in reading.notes)


def test_hauls_are_zoned_by_position_and_kept_to_summer(save):
    reading = read_cpue(save("hauls.csv", HAULS))
    assert (rows(reading, "zone", "cpue", "samples"), reading.kind) == ([[20, 5, 2]], "derived")
    lon, lat = (
        pd.Series([-88.5, -89.5, -94.9, -95.1, -96.9, -97.1]),
        pd.Series([29.8, 28.9, 29, 28.8, 28.1, 26.2]),
    )
    assert statistical_zone(lon, lat).tolist() == [11, 13, 18, 19, 19, 21]


def test_a_plain_table_s_survey(save):
    text = "Year,CPUE\n1990,1.5\n1991,\n"
    assert rows(read_cpue(save("seamap/a.csv", text)), "survey", "year", "cpue") == [["seamap", 1990, 1.5]]
    assert rows(read_cpue(save("tpwd/Bay trawl.csv", text)), "survey") == [["tpwd_bay_trawl"]]
    assert read_tpwd(save("tpwd/Bay trawl.csv", text)).table.empty
    with pytest.raises(InputError, match="gear"):
        read_cpue(save("tpwd/a.csv", text))


def test_landings(save):
    text = 'Year,State,NMFS Name,Pounds\n1990,TX,"SHRIMP, NORTHERN BROWN","1,000,000"\n1990,TX,OYSTER,5\n'
    assert rows(read_landings(save("a.csv", text)), "state", "landings_kg") == [
        ["Texas", pytest.approx(453_592.37)]
    ]
    with pytest.raises(InputError, match="units"):
        read_landings(save("a.csv", "year,state,landings\n1990,Texas,5\n"))


def test_state_park(save):
    reading = read_state_park(
        save("a.csv", "Month;Mean length (cm);Biomass (g/m²)\nMay;4,5;1,2\nApril;3;0,5\n")
    )
    assert rows(reading, "month", "mean_length_mm", "biomass_kg_ha") == [[4, 30, 5], [5, 45, 12]]
    assert reading.table["year"].isna().all()


def test_real_samples(records):
    table = read_tpwd(folder.tpwd_files(records)).table
    counts = table.groupby("gear")["brown_shrimp"].agg(["size", "count"])
    assert counts.to_numpy().tolist() == [[8_665, 8_665], [10_118, 0]]
    source = pd.read_csv(folder.barataria_files(records)[0]).query("basin == 'Barataria'")
    seines = read_barataria(folder.barataria_files(records)).table
    assert len(seines) == len(source.drop_duplicates(["site", "date"]))
    assert seines["brown_shrimp"].sum() == source.query("species == 'Brown Shrimp'")["num"].sum()


def test_zoned_hauls_follow_the_published_zone_table(records):
    published = read_cpue(folder.seamap_files(records)).table
    hauls = read_cpue(records / "seamap/summer_hauls_1982_2013.csv").table
    both = published.merge(hauls, on=["year", "zone"])
    assert (len(published), len(both)) == (9 * 33, 9 * 27)
    assert min(part["cpue_x"].corr(part["cpue_y"]) for _, part in both.groupby("zone")) > 0.7
    every_haul = seamap.hauls(read_table(records / "seamap/summer_hauls_1982_2013.csv", seamap.HEADINGS))
    assert len(every_haul.table) == 7_763


def test_the_real_gear_and_cruise_tables_join(samples, save):
    gear = pd.read_csv(
        samples / "seamap/gmex_INVREC.csv", usecols=range(11), encoding="latin-1", escapechar="\\"
    )
    stations = gear[["STATIONID", "CRUISEID"]].drop_duplicates().assign(STAT_ZONE=18)
    catches = gear[["STATIONID", "CRUISEID", "INVRECID"]].assign(BIO_BGS=228010701, CNTEXP=gear["MIN_FISH"])
    made = [save("STAREC.csv", stations.to_csv(index=False)), save("BGSREC.csv", catches.to_csv(index=False))]
    table = read_cpue([*made, *folder.data_files(samples / "seamap")]).table
    assert table["cpue"].tolist() == pytest.approx([60] * len(table))  # a shrimp a minute
    assert table["year"][:30].tolist() == list(range(1982, 2012))
