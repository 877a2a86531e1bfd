package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.List;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Storey;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Mend;

/**
 * A building after a scenario's mends.
 *
 * @param accounts what each mend did, in their order
 */
public record Mended(Building building, List<String> accounts) {
  public Mended {
    accounts = List.copyOf(accounts);
  }

  /**
   * Applies each mend to what the earlier ones left.
   *
   * @throws InputException if one finds nothing at its place
   */
  public static Mended of(Building building, List<Mend> mends) {
    if (mends.isEmpty()) {
      return new Mended(building, List.of());
    }
    List<Storey> storeys = mends.stream().map(mend -> storey(mend, building)).toList();
    MendedDraft draft = new MendedDraft(building, storeys);
    List<String> accounts = new ArrayList<>();
    for (int i = 0; i < mends.size(); i++) {
      MendSite site = new MendSite(draft, mends.get(i), i + 1, storeys.get(i));
      accounts.add(site.account(apply(site)));
    }
    return new Mended(draft.building(), accounts);
  }

  private static String apply(MendSite site) {
    return switch (site.mend.action()) {
      case ADD_WALL -> new WallMends(site).add();
      case REMOVE_WALL -> new WallMends(site).remove();
      case ADD_DOOR -> new DoorMends(site).add(false);
      case REMOVE_DOOR -> new DoorMends(site).remove();
      case ADD_EXIT -> new ExitMends(site).add();
      case REMOVE_EXIT -> new ExitMends(site).remove();
      case ADD_STAIR -> new StairMends(site).add();
      case REMOVE_STAIR -> new StairMends(site).remove();
      case ADD_VOID -> new RoomMends(site).addVoid();
      case REMOVE_VOID -> new RoomMends(site).removeVoid();
      case ROOM -> new RoomMends(site).name();
    };
  }

  private static Storey storey(Mend mend, Building building) {
    List<Storey> storeys = building.storeys();
    if (mend.storey() == null) {
      if (storeys.size() > 1) {
        throw mend.origin()
            .error(
                "the building has several storeys. Add `storey:` to this mend, such as `storey: \""
                    + storeys.get(0).name()
                    + "\"`.");
      }
      return storeys.get(0);
    }
    String id =
        new Directory(
                storeys.stream()
                    .map(
                        storey ->
                            new Directory.Entry(
                                storey.id(), Directory.Kind.STOREY, List.of(storey.name())))
                    .toList())
            .one(mend.storey(), Directory.Kind.STOREY);
    return storeys.stream().filter(storey -> storey.id().equals(id)).findFirst().orElseThrow();
  }
}
