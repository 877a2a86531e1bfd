package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Storey;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Mend;

/** A building after a scenario's mends. It remembers the building after each, to go on from. */
public final class Mended {
  private final Building building;
  private final List<String> accounts;
  private final @Nullable History history;

  /**
   * How it came about.
   *
   * @param states the building before the first mend, and after each
   */
  private record History(FoundRooms rooms, List<Mend> mends, List<Building> states) {}

  /** Takes what each mend did, in their order. */
  public Mended(Building building, List<String> accounts) {
    this(building, accounts, null);
  }

  private Mended(Building building, List<String> accounts, @Nullable History history) {
    this.building = building;
    this.accounts = List.copyOf(accounts);
    this.history = history;
  }

  public Building building() {
    return building;
  }

  /** What each mend did, in their order. */
  public List<String> accounts() {
    return accounts;
  }

  /**
   * Applies each mend to what the earlier ones left.
   *
   * @throws InputException if one finds nothing at its place
   */
  public static Mended of(Building building, List<Mend> mends) {
    return of(building, mends, null);
  }

  /**
   * The same result, sooner. The mends that both lists begin with are not applied again.
   *
   * @param earlier any result; that of another building saves nothing
   */
  public static Mended of(Building building, List<Mend> mends, @Nullable Mended earlier) {
    if (mends.isEmpty()) {
      return new Mended(building, List.of());
    }
    List<Storey> storeys = mends.stream().map(mend -> storey(mend, building)).toList();
    History past = earlier == null ? null : earlier.history;
    FoundRooms rooms =
        past != null && past.rooms().isOf(building) ? past.rooms() : new FoundRooms(building);
    List<Building> states = new ArrayList<>(List.of(rooms.marked(storeys)));
    List<String> accounts = new ArrayList<>();
    if (earlier != null
        && past != null
        && past.rooms().isOf(building)
        && past.states().get(0).spaces().equals(states.get(0).spaces())) {
      for (int i = 0; i < Math.min(mends.size(), past.mends().size()); i++) {
        if (!mends.get(i).equals(past.mends().get(i))) {
          break;
        }
        states.add(past.states().get(i + 1));
        accounts.add(earlier.accounts.get(i));
      }
    }
    MendedDraft draft = new MendedDraft(states.get(accounts.size()), rooms.overlays());
    for (int i = accounts.size(); i < mends.size(); i++) {
      MendSite site = new MendSite(draft, mends, storeys, i + 1);
      accounts.add(site.account(apply(site)));
      states.add(draft.building());
    }
    return new Mended(
        states.get(mends.size()), accounts, new History(rooms, List.copyOf(mends), states));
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
