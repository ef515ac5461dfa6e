import sys

import numpy as np
import pytest

from aztecus.errors import InputError
from aztecus.records.spatial.marsh_maps import read_map, write_ascii_grid

VALUES = np.array([[1, 1, 0], [0, -9, 0]])
GRID = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -9\n1 1 0\n0 -9 0\n"


def saved(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "site.asc"
    path.write_bytes(text.encode(encoding))
    return path


def geotiff(tmp_path, crs="EPSG:32615", cell=1.0, bands=1, values=VALUES):
    rasterio = pytest.importorskip("rasterio", reason="needs the gis extra")
    path = tmp_path / "site.tif"
    place = {"crs": crs, "transform": rasterio.Affine(cell, 0, 10, 0, -cell, 20)} if crs else {}
    with rasterio.open(
        path, "w", "GTiff", *values.shape[::-1], bands, dtype="int16", nodata=-9, **place
    ) as file:
        file.write(np.stack([values] * bands))
    return path


def is_the_site(read):
    return np.array_equal(read.marsh, VALUES == 1) and np.array_equal(read.water, VALUES == 0)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (GRID, "utf-8-sig"),
        (GRID.upper().replace("\n", " \r\n").replace(" ", "\t "), "utf-16"),
        (GRID.replace("0\n0 -9", "0 0\n\n-9").replace("corner", "center"), "ascii"),
        (GRID.replace("1 1 0", "1,0 1,0 0,0").replace("cellsize 1", "dx 1,0\ndy 1,0"), "ascii"),
        (GRID.replace("-9", "nan"), "ascii"),
    ],
)
def test_an_ascii_grid_as_people_save_it(tmp_path, text, encoding):
    assert is_the_site(read_map(saved(tmp_path, text, encoding)))


def test_a_written_grid_reads_back(tmp_path):
    write_ascii_grid(VALUES, tmp_path / "site.asc", no_data=-9)
    assert is_the_site(read_map(tmp_path / "site.asc"))


def test_the_users_own_classes(tmp_path):
    path = saved(tmp_path, GRID.replace("1 1 0\n0 -9 0", "3 4 7\n7 8 7"))
    assert is_the_site(read_map(path, [3, 4], [7], [8]))


def test_coarse_cells_are_resampled_and_said_to_be(tmp_path):
    read = read_map(saved(tmp_path, GRID.replace("cellsize 1", "cellsize 3")))
    assert np.array_equal(read.marsh, np.kron(VALUES == 1, np.ones((3, 3))))
    assert "resampled" in read.notes[-1]


def test_a_projection_file_gives_the_unit(tmp_path):
    wkt = 'PROJCS["x",GEOGCS["y",UNIT["Degree",0.01745]],UNIT["Foot_US",0.3048006096]]'
    (tmp_path / "site.prj").write_text(wkt)
    assert is_the_site(read_map(saved(tmp_path, GRID.replace("cellsize 1", "cellsize 3.280833"))))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0 -9 0\n", "0 -9", "5 values.*cut short"),
        ("1 1 0", "1 x 0", "line 7 is 'x'"),
        ("1 1 0", "1 5 0", r"\(5\), first at row 1, column 2. List each class"),
        ("1 1 0", "0.31 0.2 0", "Classify it"),
        ("ncols 3\n", "", "neither a GeoTIFF nor an ASCII grid"),
        ("ncols 3", "ncols -3", "whole numbers"),
        ("ncols 3", "ncols 90000000", "the limit is 40,000,000"),
        ("cellsize 1", "cellsize 0.00001", "too small to be metres"),
        ("cellsize 1", "cellsize 250", "cannot show the marsh edge"),
        ("-9", "0", "no-data value, 0, is also listed"),
        ("1 1 0\n0 -9 0", "1 1 1\n1 1 1", "has no water"),
    ],
)
def test_a_bad_grid_is_refused_with_the_cause(tmp_path, old, new, message):
    with pytest.raises(InputError, match=f"site.asc: .*{message}"):
        read_map(saved(tmp_path, GRID.replace(old, new)))


@pytest.mark.parametrize(
    ("crs", "cell"), [("EPSG:32615", 1), ("EPSG:2278", 3.280833), ("EPSG:2278+5703", 3.280833)]
)
def test_a_geotiff_in_metres_or_feet(tmp_path, crs, cell):
    read = read_map(geotiff(tmp_path, crs, cell))
    assert is_the_site(read)
    assert not read.notes


@pytest.mark.filterwarnings("ignore:Dataset has no geotransform")
@pytest.mark.parametrize(
    ("how", "message"),
    [({"crs": "EPSG:4326"}, "degrees"), ({"crs": "EPSG:3857"}, "Web Mercator"), ({"crs": None}, "cell size")],
)
def test_a_geotiff_of_unknown_scale_needs_a_cell_size(tmp_path, how, message):
    path = geotiff(tmp_path, **how)
    with pytest.raises(InputError, match=message):
        read_map(path)
    assert is_the_site(read_map(path, cell_size_m=1))


def test_a_bad_geotiff_is_refused_with_the_cause(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="3 bands"):
        read_map(geotiff(tmp_path, bands=3))
    with pytest.raises(InputError, match="the limit is 900 ha"):
        read_map(geotiff(tmp_path, cell=30, values=np.zeros((200, 200), int)))
    path = geotiff(tmp_path)
    path.write_bytes(path.read_bytes()[:40])
    with pytest.raises(InputError, match="damaged"):
        read_map(path)
    monkeypatch.setitem(sys.modules, "rasterio", None)
    with pytest.raises(InputError, match="pip install rasterio"):
        read_map(path)
