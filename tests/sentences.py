"""NMEA sentences: some as public decoders test with them, and the rest invented."""

from pyais import encode_dict

from ioer.beacons.nmea import checksum

ADRIFT = "$CDDSC,12,3380400790,12,06,00,1423108312,2019,,,S,E*6A"
ADRIFT_FINER = "$CDDSE,1,1,A,3380400790,00,45894494*1B"
SINKING = "$CDDSC,12,5031105200,,05,00,2380814428,1800,,,R,E*6C"
CANCELLATION = "$CDDSC,12,3381581370,12,06,00,1423108312,0236,3381581370,,S,*20"
RELAY = "$CDDSC,16,0031600010,12,112,00,1423108312,2019,3162009110,12,,*47"
ROUTINE = "$CDDSC,20,3381581370,00,21,26,1423108312,1902,,,B,E*7B"
OVERBOARD = "$CDDSC,12,2320012340,12,10,00,0571200145,0942,,,S,*24"
NO_POSITION = "$CDDSC,12,2320012340,12,07,00,9999999999,8888,,,S,*2C"
TESTS = [
    "!AIVDM,1,1,,A,>>M@rl1<59B1@E=@0000000,2*0D",
    "!AIVDM,1,1,,B,1>O5`4wP01:F?39b6mD>4?w81P00,0*0D",
    "!AIVDM,1,1,,A,>>O5`4tlt:1@E=@,2*15",
]
SART = "!AIVDM,1,1,,B,1>M46P>P00Os:IfM5ITf4?w60<00,0*37"
SART_TEXT = "!AIVDM,1,1,,A,>>M;`h1<59B04=@UHD,2*39"
EPIRB = "!AIVDM,1,1,,A,1>PpwfNP00080dPPffP00?v1P000,0*12"
BEACON_WITH_NO_FIX = "!AIVDM,1,1,,A,1>Nvs>NP00<tSF0l4Q@00?v1P000,0*7E"


def sentence(body, start="$"):
    return f"{start}{body}*{checksum(body)}"


OVERBOARD_CANCELLED = sentence("CDDSC,12,2320012340,12,10,00,0571200145,0942,2320012340,,S,")


def ais(**fields):
    return encode_dict(fields, sentence_type="VDM")


def ship(mmsi, lat, lon, at=None, **more):
    (line,) = ais(type=1, mmsi=mmsi, lat=lat, lon=lon, **{"speed": 12, "course": 90, "status": 0, **more})
    return sentence(f"s:coast,c:{int(at.timestamp())}", "\\") + "\\" + line if at else line


def named(mmsi, name, call_sign="ZZZ1"):
    """Two sentences."""
    return ais(type=5, mmsi=mmsi, shipname=name, callsign=call_sign)
