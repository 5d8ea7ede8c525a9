package org.quadkit.converters.internal.quakec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Region;

/** A {@code progs.dat} of version 6. Immutable. Once it is read, no operand or jump leads outside it. */
public final class Progs {
    static final int MAX_BYTES = 16 << 20;
    static final int STATEMENT_WORDS = 4;

    private static final int VERSION = 6;
    private static final int QUAKE_CHECKSUM = 5927;
    private static final int HEADER_BYTES = 60;
    private static final int DEFINITION_BYTES = 8;
    private static final int FUNCTION_BYTES = 36;
    private static final int MAX_FIELDS = 1 << 14;
    /** Of functions, and of fields. Each has a name, which can take far more memory than its record. */
    private static final int MAX_NAMED = 1 << 17;

    private static final int MAX_STRING = 1 << 14;
    private static final int SAVED_FLAG = 1 << 15;

    /** Takes the place of a statement that leads outside the program. It is a fault only if it is reached. */
    static final char OUT_OF_RANGE = 0xffff;

    /** The opcode and three operands of each statement, and one more that stops a run off the end. */
    final char[] statements;

    /** With two spare words, since any operand may be read as a vector. */
    final int[] globals;

    final List<Routine> functions;
    final int fieldCount;

    private final byte[] strings;
    private final Map<String, Definition> fields = new HashMap<>();
    private final Map<String, Integer> functionNumbers = new HashMap<>();
    private final ByteBuffer globalDefinitions;

    /** The types of variables, in the order of their numbers. */
    enum Type {
        VOID,
        STRING,
        FLOAT,
        VECTOR,
        ENTITY,
        FIELD,
        FUNCTION
    }

    record Definition(Type type, int offset) {}

    /**
     * A function.
     *
     * @param start its first statement; for a built-in, its negated number, or 0 if it goes by name
     * @param firstLocal where its parameters and then its locals lie among the globals
     * @param parameterSizes in words
     */
    record Routine(String name, int start, int firstLocal, int localCount, byte[] parameterSizes) {
        boolean isBuiltin() {
            return start <= 0;
        }
    }

    private Progs(Region file) throws FormatException {
        ByteBuffer header = file.part("header", 0, HEADER_BYTES).buffer();
        if (header.getInt(0) != VERSION) {
            throw file.error(0, "has version " + header.getInt(0) + ", and Quadkit runs only version " + VERSION);
        }
        if (header.getInt(4) != QUAKE_CHECKSUM) {
            throw file.error(4, "was compiled for another engine than Quake's, such as QuakeWorld's");
        }
        strings = table(file, "strings", 40, 1).bytes();
        ByteBuffer values = table(file, "globals", 48, Integer.BYTES).buffer();
        int globalCount = values.remaining() / Integer.BYTES;
        fieldCount = header.getInt(56);
        if (globalCount < Global.COUNT || fieldCount < Field.COUNT || fieldCount > MAX_FIELDS) {
            throw file.error(52, globalCount + " globals and " + fieldCount + " fields cannot be right");
        }
        globals = new int[globalCount + 2];
        values.asIntBuffer().get(globals, 0, globalCount);
        statements =
                readStatements(table(file, "statements", 8, 2 * STATEMENT_WORDS).buffer(), globalCount);
        globalDefinitions =
                table(file, "global definitions", 16, DEFINITION_BYTES).buffer();
        functions = readFunctions(namedTable(file, "functions", 32, FUNCTION_BYTES));
        ByteBuffer definitions =
                namedTable(file, "field definitions", 24, DEFINITION_BYTES).buffer();
        for (int at = 0; at < definitions.limit(); at += DEFINITION_BYTES) {
            Definition field = definition(definitions, at);
            if (field.offset + (field.type == Type.VECTOR ? 3 : 1) <= fieldCount) {
                fields.putIfAbsent(name(definitions.getInt(at + 4)), field);
            }
        }
    }

    public static Progs read(String file, byte[] content) throws FormatException {
        return new Progs(Region.of(file, content));
    }

    /** The number of the function of that name, or 0. */
    int function(String name) {
        return functionNumbers.getOrDefault(name, 0);
    }

    @Nullable
    Definition field(String name) {
        return fields.get(name);
    }

    /** The offset of a field of that name and type, or {@link Field#ABSENT}. */
    int field(String name, Type type) {
        Definition found = fields.get(name);
        return found != null && found.type == type ? found.offset : Field.ABSENT;
    }

    /** The offset of a global of that name and type, or 0, which always holds nothing. */
    int global(String name, Type type) {
        byte[] wanted = (name + '\0').getBytes(ISO_8859_1);
        for (int at = 0; at < globalDefinitions.limit(); at += DEFINITION_BYTES) {
            int text = globalDefinitions.getInt(at + 4);
            if (text >= 0
                    && text <= strings.length - wanted.length
                    && strings[text] == wanted[0]
                    && Arrays.equals(strings, text, text + wanted.length, wanted, 0, wanted.length)) {
                Definition found = definition(globalDefinitions, at);
                return found.type == type && found.offset < globals.length ? found.offset : 0;
            }
        }
        return 0;
    }

    boolean hasString(int offset) {
        return offset >= 0 && offset < strings.length;
    }

    String string(int offset) {
        return string(offset, MAX_STRING);
    }

    private String string(int offset, int maxLength) {
        int end = offset;
        while (end < strings.length && end - offset < maxLength && strings[end] != 0) {
            end++;
        }
        return new String(strings, offset, end - offset, ISO_8859_1);
    }

    private String name(int offset) {
        return hasString(offset) ? string(offset, 128) : "";
    }

    /** The header gives a table's offset and count at {@code entry}. */
    private static Region table(Region file, String name, int entry, int recordBytes) throws FormatException {
        ByteBuffer header = file.buffer();
        return file.part(name, header.getInt(entry), (long) header.getInt(entry + 4) * recordBytes);
    }

    private static Region namedTable(Region file, String name, int entry, int recordBytes) throws FormatException {
        Region table = table(file, name, entry, recordBytes);
        int count = table.length() / recordBytes;
        if (count > MAX_NAMED) {
            throw file.error(entry + 4, "has " + count + " " + name + ", and Quadkit runs at most " + MAX_NAMED);
        }
        return table;
    }

    private static Definition definition(ByteBuffer table, int at) {
        int type = table.getChar(at) & ~SAVED_FLAG;
        return new Definition(type < Type.values().length ? Type.values()[type] : Type.VOID, table.getChar(at + 2));
    }

    private static char[] readStatements(ByteBuffer table, int globalCount) {
        int words = table.remaining() / 2;
        char[] code = new char[words + STATEMENT_WORDS];
        table.asCharBuffer().get(code, 0, words);
        code[words] = OUT_OF_RANGE;
        for (int at = 0; at < words; at += STATEMENT_WORDS) {
            int opcode = code[at];
            boolean fits;
            if (opcode == Opcode.GOTO || opcode == Opcode.IF || opcode == Opcode.IFNOT) {
                int target = at + STATEMENT_WORDS * (short) code[opcode == Opcode.GOTO ? at + 1 : at + 2];
                fits = target >= 0 && target < words && (opcode == Opcode.GOTO || code[at + 1] < globalCount);
            } else {
                fits = code[at + 1] < globalCount && code[at + 2] < globalCount && code[at + 3] < globalCount;
            }
            if (!fits) {
                code[at] = OUT_OF_RANGE;
            }
        }
        return code;
    }

    private List<Routine> readFunctions(Region table) throws FormatException {
        int[] words = new int[table.length() / Integer.BYTES];
        ByteBuffer bytes = table.buffer();
        bytes.asIntBuffer().get(words);
        List<Routine> read = new ArrayList<>();
        for (int at = 0; at < words.length; at += FUNCTION_BYTES / Integer.BYTES) {
            // Built-ins with a variable number of parameters state a negative one.
            byte[] sizes = new byte[Ints.constrainToRange(words[at + 6], 0, Global.MAX_PARAMETERS)];
            bytes.get(Integer.BYTES * (at + 7), sizes);
            var function = new Routine(name(words[at + 4]), words[at], words[at + 1], words[at + 2], sizes);
            if (!function.isBuiltin() && !fits(function)) {
                throw table.error(
                        (long) Integer.BYTES * at, "the function " + function.name + " lies outside the program");
            }
            functionNumbers.putIfAbsent(function.name, read.size());
            read.add(function);
        }
        return read;
    }

    private boolean fits(Routine function) {
        int parameterWords = 0;
        for (byte size : function.parameterSizes) {
            if (size < 0 || size > Global.PARAMETER_WORDS) {
                return false;
            }
            parameterWords += size;
        }
        return function.start < statements.length / STATEMENT_WORDS
                && function.firstLocal >= 0
                && function.localCount >= 0
                && Math.max(function.localCount, parameterWords) <= globals.length - function.firstLocal;
    }
}
