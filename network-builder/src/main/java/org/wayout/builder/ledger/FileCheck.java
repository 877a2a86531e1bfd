package org.wayout.builder.ledger;

import java.util.ArrayList;
import java.util.List;
import org.wayout.builder.floor.Floor;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Point3;

/** Raises as doubts the readers' warnings that put the scale or whole parts in question. */
final class FileCheck {
  private static final List<String> GRAVE =
      List.of(
          "UNIT_DOUBTFUL",
          "SCALE_ESTIMATED",
          "NO_ROOM_FOUND",
          "PAGE_NOT_READ",
          "OUTER_WALL_OPEN",
          "WAY_GUESSED",
          "YARD_GUESSED",
          "DOOR_UNREADABLE",
          "BALCONY_OR_EXIT",
          "SEVERAL_PLANS",
          "FILES_APART",
          "BLOCK_MISSING",
          "ROOM_NOT_CLOSED",
          "STAIR_UNMATCHED");

  private FileCheck() {}

  static Entry of(Evidence reading) {
    Floor floor = reading.floor();
    List<Discrepancy> doubts = new ArrayList<>();
    for (String code : GRAVE) {
      List<Issue> issues =
          floor.building().issues().stream().filter(issue -> issue.code().equals(code)).toList();
      if (!issues.isEmpty()) {
        Issue first = issues.get(0);
        Point3 at =
            first.position() == null
                ? Evidence.middle(reading.egress().escapes())
                : first.position();
        doubts.add(
            new Discrepancy(
                code,
                first.message() + Account.andMore(issues.size()),
                first.remedy(),
                at == null ? null : floor.storeyAt(at.z()).id(),
                at,
                issues.stream().flatMap(issue -> issue.elements().stream()).distinct().toList(),
                reading.egress().occupants()));
      }
    }
    return new Entry(
        null,
        "file",
        doubts.isEmpty() ? Entry.Status.HOLDS : Entry.Status.DOUBT,
        doubts.isEmpty()
            ? "no sign of a wrong unit or a missing part"
            : "signs of a wrong unit, or of a part that is missing or guessed",
        List.of(),
        doubts);
  }
}
