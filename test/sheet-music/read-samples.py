"""Reads each MusicXML file in a folder with music21, and holds its bars, notes and chords against the track's."""

import json
import sys
import warnings
from collections import defaultdict
from pathlib import Path

from music21 import converter, harmony, note, stream

# music21 has no instrument for some of General MIDI's drums.
warnings.filterwarnings("ignore", message=".*valid instrument|.*MIDIPercussion")

QUARTER = 480
# How far a note may have moved: to the grid, or to the start of a rolled chord.
NEAR, ROLLED = 60, 960


def ticks(quarters):
    return round(quarters * QUARTER)


def notes_of(staff):
    """Each note, with its ties joined, as a dict. A drum's pitch is its General MIDI key."""
    notes, latest = [], {}
    for bar in staff.getElementsByClass(stream.Measure):
        for voice in bar.voices or [bar]:
            for chord in voice.notes.getElementsNotOfClass(harmony.Harmony):
                tick = ticks(bar.offset + chord.offset)
                end = tick + ticks(chord.quarterLength)
                is_rolled = bool(chord.getSpannerSites("ArpeggioMarkSpanner"))
                for head in getattr(chord, "notes", [chord]):
                    pitch = None if isinstance(head, note.Unpitched) else head.pitch.midi
                    if head.tie and head.tie.type != "start":
                        held = latest.pop((pitch, tick))
                    else:
                        held = {"tick": tick, "pitch": pitch, "is_rolled": is_rolled}
                        notes.append(held)
                    held["end"] = end
                    if head.tie and head.tie.type != "stop":
                        latest[pitch, end] = held
    assert not latest, f"ties that lead nowhere: {latest}"
    return notes


def check_notes(parts, written):
    """Every note of the parts is written, and nothing else. Two lines may share a notehead."""
    by_pitch, used = defaultdict(list), set()
    for each in written:
        by_pitch[each["pitch"]].append(each)
    for part in parts:
        for wanted in part["notes"]:
            same = by_pitch[wanted["pitch"]]
            found = [
                each
                for each in same
                if -NEAR <= wanted["tick"] - each["tick"] <= (ROLLED if each["is_rolled"] else NEAR)
            ]
            assert found, f"{part['name']} lacks {wanted}"
            used.update(map(id, found))
            if part["role"] == "melody":
                end = wanted["tick"] + wanted["length"]
                assert any(abs(each["end"] - end) < QUARTER / 2 for each in found), f"{wanted} became {found}"
    assert len(used) == len(written), f"{parts[0]['name']} has notes that the track has not"


def check_drums(part, written):
    """music21 does not say which drum a note is, so these are held to their times and their number."""
    assert sorted(each["tick"] for each in written) == sorted(each["tick"] for each in part["notes"])


def check_chords(chords, staff):
    symbols = {ticks(each.offset): each for each in staff.flatten().getElementsByClass(harmony.ChordSymbol)}
    for chord in chords:
        symbol = symbols[max(tick for tick in symbols if tick <= chord["tick"])]
        found = (symbol.root().pitchClass, symbol.bass().pitchClass, set(symbol.pitchClasses))
        assert found == (chord["root"], chord["bass"], {*chord["tones"], chord["bass"]}), f"{chord} became {symbol}"


def check(path):
    track = json.loads(path.with_suffix(".json").read_text())
    staves = list(converter.parse(path, forceSource=True, storePickle=False).parts)
    players = defaultdict(list)
    for staff in staves:
        bars = staff.getElementsByClass(stream.Measure)
        lengths = [(ticks(bar.offset), ticks(bar.highestTime)) for bar in bars]
        assert lengths == [(bar["tick"], bar["length"]) for bar in track["bars"]], f"the bars of {staff.partName}"
        players[staff.partName] += notes_of(staff)
    for name, written in players.items():
        # The parts of a piano piece are one player's.
        parts = [part for part in track["parts"] if part["name"] == name or len(players) == 1]
        if parts[0]["role"] == "drums":
            check_drums(parts[0], written)
        else:
            check_notes(parts, written)
    assert len(players) in (1, len(track["parts"]))
    check_chords(track["chords"], staves[0])
    print(f"music21 read {path.name}: {sum(map(len, players.values()))} notes, {len(track['chords'])} chords")


paths = sorted(Path(sys.argv[1]).glob("*.musicxml"))
assert paths, "there is no MusicXML in that folder"
for each_path in paths:
    check(each_path)
