package org.wayout.builder.floor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.scenario.Directory;

/** The names that elements answer to, and the labels that outputs give them. */
public final class Names {
  private Names() {}

  public static Directory directory(Building building, List<Space> spaces, List<Door> doors) {
    return new Directory(entries(building, spaces, doors));
  }

  static List<Directory.Entry> entries(Building building, List<Space> spaces, List<Door> doors) {
    List<Directory.Entry> entries = new ArrayList<>();
    building
        .storeys()
        .forEach(
            storey ->
                entries.add(
                    new Directory.Entry(
                        storey.id(), Directory.Kind.STOREY, List.of(storey.name()))));
    spaces.forEach(
        space ->
            entries.add(
                new Directory.Entry(
                    space.id(),
                    Directory.Kind.SPACE,
                    List.of(space.label(), space.name(), space.longName()))));
    doors.forEach(
        door ->
            entries.add(new Directory.Entry(door.id(), Directory.Kind.DOOR, List.of(door.name()))));
    building
        .stairs()
        .forEach(
            stair ->
                entries.add(
                    new Directory.Entry(stair.id(), Directory.Kind.STAIR, List.of(stair.name()))));
    return entries;
  }

  static Map<String, String> labels(
      Building building, List<Room> rooms, List<Doorway> doorways, List<Portal> portals) {
    Map<String, String> labels = new HashMap<>();
    building.storeys().forEach(storey -> labels.put(storey.id(), storey.name()));
    rooms.forEach(room -> labels.put(room.id(), room.space().label()));
    building
        .stairs()
        .forEach(
            stair ->
                labels.put(
                    stair.id(),
                    orElse(
                        stair.name(),
                        stair.kind() == Stair.Kind.RAMP ? "Ramp" : "Stair",
                        stair.id())));
    doorways.stream()
        .map(Doorway::door)
        .forEach(
            door ->
                labels.put(
                    door.id(),
                    orElse(
                        door.name(),
                        door.kind() == Door.Kind.DOOR ? "Door" : "Opening",
                        door.id())));
    for (Portal portal : portals) {
      String from = labels.getOrDefault(portal.from().owner(), "outside");
      String to =
          portal.to() == null ? "outside" : labels.getOrDefault(portal.to().owner(), "outside");
      if (from.equals("outside") && to.equals("outside")) {
        labels.putIfAbsent(portal.id(), "Path outside the building");
      }
      labels.putIfAbsent(
          portal.id(),
          (portal.kind() == Portal.Kind.OPEN_EDGE ? "Open edge between " : "Link between ")
              + from
              + " and "
              + to);
    }
    return labels;
  }

  private static String orElse(String name, String kind, String id) {
    return name.isBlank() ? kind + " " + id : name;
  }
}
