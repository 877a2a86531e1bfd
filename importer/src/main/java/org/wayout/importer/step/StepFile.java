package org.wayout.importer.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;

/**
 * An IFC file in memory. Opening it only indexes it; an entity is parsed when one of its attributes
 * is first read. Types are named in capitals, without their subtypes. Thread-safe.
 */
public final class StepFile {
  private final Path path;
  private final byte[] bytes;
  private final StepIndex index;
  private final @Nullable Entity[] entities;

  private StepFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
    index = new StepIndex(path, bytes);
    entities = new Entity[index.size()];
    if (!schema().isEmpty() && !schema().startsWith("IFC")) {
      throw new InputException(
          path
              + ": this STEP file holds "
              + schema()
              + " data, not a building. Export the model as IFC2X3 or IFC4.");
    }
  }

  /**
   * Opens a plain or zipped file.
   *
   * @throws InputException if it is missing, empty, cut off, too large or not IFC
   */
  public static StepFile open(Path path) {
    return new StepFile(path, SourceBytes.load(path));
  }

  /** Indexes text that is already in memory. The path only names it in messages. */
  public static StepFile of(Path path, byte[] bytes) {
    return new StepFile(path, bytes);
  }

  public Path path() {
    return path;
  }

  /** The unzipped text, shared and not to be changed. UTF-16 and UTF-32 have become UTF-8. */
  public byte[] bytes() {
    return bytes;
  }

  /** The position in {@link #bytes} of the ENDSEC that closes the last data section. */
  public int dataEnd() {
    return index.dataEnd();
  }

  /** The header's schema in capitals, such as IFC2X3 or IFC4X3_ADD2. Empty if none is stated. */
  public String schema() {
    return index.schema();
  }

  /** Whether the schema is IFC2X3 or older. */
  public boolean isIfc2() {
    return schema().startsWith("IFC2");
  }

  public long highestId() {
    return index.highestId();
  }

  public @Nullable Entity find(long id) {
    int row = index.row(id);
    return row < 0 ? null : at(row);
  }

  /** The entities of these types: type by type, each in file order. */
  public List<Entity> all(String... types) {
    List<Entity> found = new ArrayList<>();
    for (String type : types) {
      for (int row : index.rows(type)) {
        found.add(at(row));
      }
    }
    return found;
  }

  /** Two threads may each make the same entity, which is harmless as the two are equal. */
  private Entity at(int row) {
    Entity entity = entities[row];
    if (entity == null) {
      entity = new Entity(this, index.id(row), index.type(row), index.offset(row));
      entities[row] = entity;
    }
    return entity;
  }
}
