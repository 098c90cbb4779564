package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.ClientMemory;
import dev.softgl.core.base.EnumGroup;
import dev.softgl.core.base.GlError;
import dev.softgl.core.base.NameTable;
import java.util.List;

/** Display lists (section 5.4). */
final class ListCommands {
  private static final EnumGroup MODES =
      new EnumGroup("a list mode", GL_COMPILE, GL_COMPILE_AND_EXECUTE);
  private static final EnumGroup NAME_TYPES =
      new EnumGroup(
          "a type of list names",
          GL_BYTE,
          GL_UNSIGNED_BYTE,
          GL_SHORT,
          GL_UNSIGNED_SHORT,
          GL_INT,
          GL_UNSIGNED_INT,
          GL_FLOAT,
          GL_2_BYTES,
          GL_3_BYTES,
          GL_4_BYTES);

  private final Machine machine;
  private final NameTable<DisplayList> lists;
  private final ListNesting nesting;

  private record CapturedCalls(int type, ClientMemory names) implements ListCommand {
    @Override
    public void execute(Commands commands) {
      commands.list.callLists(type, names);
    }

    @Override
    public long bytes() {
      return PLAIN_BYTES + names.size();
    }
  }

  ListCommands(Machine machine) {
    this.machine = machine;
    lists = machine.shared.lists;
    nesting = machine.nesting;
  }

  int genLists(int range) {
    GlError.requireNotNegative(range, "range");
    return lists.reserve(range);
  }

  void deleteLists(int list, int range) {
    GlError.requireNotNegative(range, "range");
    for (DisplayList deleted : lists.remove(list, range)) {
      machine.memory.release(deleted.bytes);
    }
  }

  boolean isList(int list) {
    return lists.isUsed(list);
  }

  void newList(int list, int mode) {
    if (list == 0) {
      throw GlError.invalidValue("0 is not a name for a list");
    }
    MODES.check(mode);
    if (machine.recorder.isRecording()) {
      throw GlError.invalidOperation("another list is still open");
    }
    machine.recorder.start(list, mode);
  }

  void endList() {
    if (!machine.recorder.isRecording()) {
      throw GlError.invalidOperation("no list is open");
    }
    int name = machine.recorder.name();
    List<ListCommand> steps = machine.recorder.finish();
    if (steps == null) {
      throw GlError.outOfMemory("the list did not fit, and its name keeps the earlier one");
    }
    DisplayList list = new DisplayList(ListCompiler.compile(steps, machine.commands));
    machine.memory.reserve(list.bytes);
    DisplayList replaced = lists.put(name, list);
    if (replaced != null) {
      machine.memory.release(replaced.bytes);
    }
  }

  void callList(int name) {
    DisplayList list = lists.get(name);
    if (list != null && nesting.enter(name)) {
      machine.errors.hold();
      try {
        list.execute(machine.commands);
      } finally {
        nesting.leave();
        machine.errors.release();
      }
    }
  }

  void callLists(int type, ClientMemory names) {
    int size = nameBytes(type);
    // As in Mesa, a list that sets the base does not move the names that follow it in this call.
    int base = machine.state.listBase;
    machine.errors.hold();
    try {
      for (long offset = 0; offset + size <= names.size(); offset += size) {
        callList(base + nameAt(names, offset, type));
      }
    } finally {
      machine.errors.release();
    }
  }

  ListCommand compileCallLists(int type, ClientMemory names) {
    return new CapturedCalls(type, names.copy(names.size()));
  }

  void listBase(int base) {
    machine.state.listBase = base;
  }

  private static int nameBytes(int type) {
    return switch (NAME_TYPES.check(type)) {
      case GL_BYTE, GL_UNSIGNED_BYTE -> 1;
      case GL_SHORT, GL_UNSIGNED_SHORT, GL_2_BYTES -> 2;
      case GL_3_BYTES -> 3;
      default -> 4;
    };
  }

  private static int nameAt(ClientMemory names, long offset, int type) {
    return switch (type) {
      case GL_BYTE -> names.getByte(offset);
      case GL_SHORT -> names.getShort(offset);
      case GL_UNSIGNED_SHORT -> Short.toUnsignedInt(names.getShort(offset));
      case GL_INT, GL_UNSIGNED_INT -> names.getInt(offset);
      case GL_FLOAT -> (int) Math.floor(names.getFloat(offset));
      default -> bigEndian(names, offset, nameBytes(type));
    };
  }

  private static int bigEndian(ClientMemory names, long offset, int bytes) {
    int name = 0;
    for (int i = 0; i < bytes; i++) {
      name = (name << Byte.SIZE) | Byte.toUnsignedInt(names.getByte(offset + i));
    }
    return name;
  }
}
