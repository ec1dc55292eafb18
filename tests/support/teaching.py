"""A small quiz and a class's answers to it, whose marks were worked out by hand."""

from pathlib import Path

QUIZ = """\
title: Week 3
exercises:
  - size: 8
  - encode: 1011
  - detect: 0110111
"""
# The answers are 4, 0110011 and an error. A spreadsheet has dropped the leading zero of Bo's codeword.
FORM = """\
Timestamp,Name,How many parity bits does a word with 8 data bits need?,Encode the data 1011.,Did 0110111 arrive intact?
2026-03-02 09:00,Ann Lee,4,0110011,error
2026-03-02 09:05,Bo Chen,4,110011,ok
2026-03-02 09:07,Cy Díaz,3,1110011,error
"""
MOODLE = """\
Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (grade)
Participant 9001,Ann Lee,ann@example.org,Submitted,,30.00,-
Participant 9002,Bo Chen,bo@example.org,Submitted,,30.00,-
Participant 9003,Cy Díaz,cy@example.org,Submitted,,30.00,-
Participant 9004,Di Wolf,di@example.org,Submitted,,30.00,-
Participant 9005,Ed Park,ed@example.org,No submission,,30.00,-
"""


def write(name, text):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def percents(marks):
    return {paper.student.person.name: paper.totals.percent for paper in marks.handed_in}
