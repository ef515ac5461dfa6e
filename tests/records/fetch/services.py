"""A loopback stand-in for CO-OPS, NCEI, TWDB and the pinned files' host, with made-up data in real formats.

It enforces the services' documented limits, and gives their answers to a wrong request.
"""

import json
import threading
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote, urlsplit

import numpy as np
import pandas as pd

from aztecus.forcing import harmonics

MAIN, NEIGHBOUR = "8771450", "8761724"
HOURLY_HEADER = "Date Time, Water Level, Sigma, I, L \n"
MONTHLY_HEADER = "Year, Month, Highest, MHHW, MHW, MSL, MTL, MLW, MLLW, Lowest, Inferred\n"
NO_DATA = "No data was found. This product may not be offered at this station at the requested time."
TIDE = pd.DataFrame({"name": ["M2", "K1", "O1", "SA"], "amplitude_m": 0.1, "phase_deg": [290, 50, 45, 155]})
MSL_M = {MAIN: 1.6, NEIGHBOUR: 2.1}
AIR_YEARS = {"USW00012944": (1900, 1996), "USW00012923": (1997, 2100), "USW00012960": (1900, 2100)}


@dataclass
class Reply:
    body: str | bytes = ""
    status: int = 200
    headers: dict = field(default_factory=dict)
    # "cut" stops short of the stated length, "cut unframed" states none, "stall" and "drop" send nothing.
    delivery: str = "whole"


def coops_error(message, status=200):
    return Reply("\n" + json.dumps({"error": {"message": message}}) + "\n", status)


def _days(times):
    return ((times - pd.Timestamp("2000-01-01")) / pd.Timedelta(days=1)).to_numpy()


def true_level_m(gauge, hours):
    days = _days(hours)
    weather_m = 0.1 * np.sin(days / 1.3) + 0.08 * np.sin(days / 7.7)
    return pd.Series(
        MSL_M[gauge] + 0.005 * (days / 365 + 8) + harmonics.predict(TIDE, hours) + weather_m, hours
    )


def true_air_c(days):
    return pd.Series(21 - 8 * np.cos(2 * np.pi * (_days(days) - 15) / 365.25) + 2 * np.sin(_days(days)), days)


class Services(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"127.0.0.1:{self.server_port}"
        self.requests = []
        self.pinned = {}
        self.holes = [("1984-05-01", "1984-10-31 23:00"), ("2008-09-13 08:00", "2008-09-24 23:00")]
        self.published_until = pd.Timestamp("2100-01-01")
        self.stopping = threading.Event()
        self._faults = []

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.005,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.stopping.set()
        self.shutdown()
        self.server_close()

    def fail(self, url_part, reply, times=10**6):
        """Answer with `reply`; if it has no body and a faulty delivery, the true body is so delivered."""
        self._faults.append([url_part, reply, times])

    def mend(self):
        self._faults.clear()
        self.requests.clear()

    def asked(self, url_part):
        return [url for url in self.requests if url_part in url]

    def answer(self, url):
        self.requests.append(unquote(url))
        for fault in self._faults:
            part, reply, times = fault
            if part in unquote(url) and times:
                fault[2] -= 1
                spoiled = reply.delivery != "whole" and not reply.body
                return Reply(self._route(url).body, delivery=reply.delivery) if spoiled else reply
        return self._route(url)

    def _route(self, url):
        path, query = urlsplit(url).path, dict(parse_qsl(urlsplit(url).query))
        match path.split("/")[1:]:
            case ["coops", "api", "prod", "datagetter"]:
                return self._coops(query)
            case ["coops", "mdapi", "prod", "webapi", "stations", gauge, table] if gauge in MSL_M:
                return self._metadata(gauge, table, query)
            case ["ncei", "access", "services", "data", "v1"]:
                return self._ncei(query)
            case ["twdb", "coastal", "api", "stations", code, "data", "seawater_salinity"]:
                return self._twdb(code, query)
            case ["pinned", *rest] if "/".join(rest) in self.pinned:
                return Reply(self.pinned["/".join(rest)])
        return Reply("404: Not Found", 404)

    def _levels(self, gauge, first, last):
        levels = true_level_m(gauge, pd.date_range(first, min(last, self.published_until), freq="h"))
        for start, end in self.holes if gauge == MAIN else []:
            levels[start:end] = np.nan
        return levels

    def _coops(self, query):
        first, last = pd.Timestamp(query["begin_date"]), pd.Timestamp(query["end_date"])
        if " " not in query["end_date"]:
            last += pd.Timedelta(hours=23)
        if query["station"] not in MSL_M:
            return coops_error("The station is not a valid station or there is system error.", 400)
        if (query["datum"], query["units"], query["time_zone"], query["format"]) != (
            "STND",
            "metric",
            "gmt",
            "csv",
        ):
            return coops_error("The supported Datum values are: MHHW, MHW, MTL, MSL, MLW, MLLW, NAVD", 400)
        limit_days = {"hourly_height": 365, "monthly_mean": 73_000}[query["product"]]
        if not 0 <= (last - first).days < limit_days - 1 or "application" not in query:
            return coops_error(
                f"Range Limit Exceeded: The size limit for this product is {limit_days} days", 400
            )
        levels = self._levels(query["station"], first, last)
        if query["product"] == "monthly_mean":
            means = levels.resample("MS").agg(lambda month: month.mean(skipna=False)).dropna()
            header = MONTHLY_HEADER
            rows = [
                f"{t.year},{t.month},{m + 0.5:.3f},,,{m:.3f},,,,{m - 0.5:.3f},0\n" for t, m in means.items()
            ]
        else:
            levels, header = levels.dropna(), HOURLY_HEADER
            times = np.datetime_as_string(levels.index.to_numpy(), "m").tolist()
            rows = [f"{t[:10]} {t[11:]},{m:.3f},0.000,0,0\n" for t, m in zip(times, levels, strict=True)]
        return Reply(header + ("".join(rows) or f"Error: {NO_DATA}\n"))

    def _metadata(self, gauge, table, query):
        units, scale = ("meters", 1) if query.get("units") == "metric" else ("feet", 1 / 0.3048)
        if table == "harcon.json":
            listed = [
                {"name": name, "amplitude": amplitude * scale, "phase_GMT": phase}
                for name, amplitude, phase in TIDE.itertuples(index=False)
            ]
            return Reply(json.dumps({"units": units, "HarmonicConstituents": listed}))
        above_msl = {"STND": -MSL_M[gauge], "MHHW": 0.18, "MSL": 0, "MLLW": -0.25, "NAVD88": -0.16}
        listed = [{"name": name, "value": (MSL_M[gauge] + m) * scale} for name, m in above_msl.items()]
        return Reply(json.dumps({"units": units, "epoch": "1983-2001", "datums": listed}))

    def _ncei(self, query):
        station, tenths = query["stations"], query.get("units") != "metric"
        days = pd.date_range(query["startDate"], min(pd.Timestamp(query["endDate"]), self.published_until))
        first_year, last_year = AIR_YEARS.get(station, (0, 0))
        means = true_air_c(days[(days.year >= first_year) & (days.year <= last_year)])

        def cell(celsius):
            return f'"{celsius * 10:5.0f}"' if tenths else f'"{celsius:.1f}"'

        rows = [f'"{station}","{day:%Y-%m-%d}",{cell(c + 3)},{cell(c - 3)}\n' for day, c in means.items()]
        return Reply('"STATION","DATE","TMAX","TMIN"\n' + "".join(rows))

    def _twdb(self, code, query):
        days = pd.date_range(query["start_date"], query["end_date"], tz="America/Chicago")
        mean = {"BOLI": 22, "MIDG": 15, "TRIN": 8}.get(code, 12)
        rows = [f"{day:%Y-%m-%dT%H:%M:%S%z},{mean + 5 * np.sin(day.toordinal() / 50):.2f}\n" for day in days]
        return Reply(
            f"# Station {code}\n# Provisional data, subject to revision\ndatetime,value\n" + "".join(rows)
        )


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        reply = self.server.answer(self.path)
        body = reply.body.encode() if isinstance(reply.body, str) else reply.body
        if reply.delivery == "stall":
            self.server.stopping.wait(60)
        if reply.delivery in ("stall", "drop"):
            return
        self.send_response(reply.status)
        length = {} if reply.delivery == "cut unframed" else {"Content-Length": len(body)}
        for name, value in {**length, **reply.headers}.items():
            self.send_header(name, value)
        self.end_headers()
        if reply.delivery.startswith("cut"):
            body = body[: body.find(b"\n", len(body) // 2) + 20]
        self.wfile.write(body)
        if reply.delivery == "cut and stall":
            self.server.stopping.wait(60)

    def log_message(self, *_):
        pass
