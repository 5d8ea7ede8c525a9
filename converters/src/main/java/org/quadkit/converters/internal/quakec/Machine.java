package org.quadkit.converters.internal.quakec;

import java.util.function.Function;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** The QuakeC interpreter. It reaches nothing but its own memory and the built-ins that it is given. */
final class Machine {
    /** QuakeSpasm's limit for a runaway loop. */
    static final int MAX_INSTRUCTIONS_A_CALL = 1 << 24;

    /** The least that a call of a built-in counts for, in instructions. */
    private static final int BUILTIN_COST = 16;

    private static final int MAX_DEPTH = 1024;
    private static final int MAX_SAVED_LOCALS = 1 << 16;

    /** A built-in that moves an entity may call the code again, on Java's own stack. */
    private static final int MAX_REENTRIES = 32;

    /** A pointer is an entity's number above so many bits, and a field's offset in them. */
    private static final int POINTER_SHIFT = 16;

    private static final int ONE = Float.floatToIntBits(1);

    final Progs progs;
    final StringTable strings;
    final Edicts edicts;

    private final int[] globals;
    private final Function<Progs.Routine, Builtin> linker;
    private final @Nullable Builtin[] builtins;
    private final int[] stackFunctions = new int[MAX_DEPTH];
    private final int[] stackReturns = new int[MAX_DEPTH];
    private final int[] savedLocals = new int[MAX_SAVED_LOCALS];
    private int depth;
    private int savedCount;
    private int reentries;
    private int argumentCount;

    /** The instructions that may still run. Built-ins and physics pay for their work from it too. */
    private long fuel;

    /** The call under way faults when the fuel falls below this. */
    private long reserve;

    private boolean isWorldSealed;
    private String faultedIn = "";

    /** A function of the engine. It takes its arguments from the machine, and leaves its result there. */
    @FunctionalInterface
    interface Builtin {
        void run(Machine machine);
    }

    Machine(Progs progs, Function<Progs.Routine, Builtin> linker) {
        this.progs = progs;
        this.linker = linker;
        globals = progs.globals.clone();
        builtins = new Builtin[progs.functions.size()];
        strings = new StringTable(progs, this);
        edicts = new Edicts(progs.fieldCount);
    }

    /** Runs a function to its end. After a {@link Fault} the stack is as it was before. */
    void call(int function) {
        int outerDepth = depth;
        if (reentries++ == 0) {
            reserve = Math.max(0, fuel - MAX_INSTRUCTIONS_A_CALL);
        }
        try {
            if (reentries > MAX_REENTRIES) {
                throw Fault.unsupported("touches set each other off more than " + MAX_REENTRIES + " deep");
            }
            Progs.Routine called = routine(function);
            if (called.isBuiltin()) {
                builtin(function).run(this);
            } else {
                run(enter(function, 0), outerDepth);
            }
        } catch (Fault | Halt fault) {
            faultedIn = depth > outerDepth || !exists(function)
                    ? runningFunction()
                    : routine(function).name();
            while (depth > outerDepth) {
                leave();
            }
            throw fault;
        } finally {
            reentries--;
        }
    }

    /** The function in which the last fault arose. */
    String faultedIn() {
        return faultedIn;
    }

    String runningFunction() {
        return depth == 0 ? "" : progs.functions.get(stackFunctions[depth - 1]).name();
    }

    /** Once the map has spawned, the world's fields are only read. */
    void sealWorld() {
        isWorldSealed = true;
    }

    void refuel(long instructions, long capacity) {
        fuel = Math.min(capacity, fuel + instructions);
    }

    void spend(int instructions) {
        fuel -= instructions;
        if (fuel < 0) {
            throw new Halt("it needs more instructions than Quadkit allows");
        }
    }

    /** For work that must not fail. The run then ends at the next instruction, or when more is spent. */
    void owe(int instructions) {
        fuel -= instructions;
    }

    int word(int global) {
        return globals[global];
    }

    void setWord(int global, int value) {
        globals[global] = value;
    }

    float get(int global) {
        return Float.intBitsToFloat(globals[global]);
    }

    void set(int global, float value) {
        // Not the raw bits, which differ between processors for a NaN.
        globals[global] = Float.floatToIntBits(value);
    }

    void set(int global, boolean value) {
        globals[global] = value ? ONE : 0;
    }

    Vector3f vector(int global) {
        return new Vector3f(get(global), get(global + 1), get(global + 2));
    }

    void set(int global, Vector3fc value) {
        set(global, value.x(), value.y(), value.z());
    }

    Edict self() {
        return edicts.get(globals[Global.SELF]);
    }

    int argumentCount() {
        return argumentCount;
    }

    int wordArgument(int number) {
        return globals[Global.parameter(number)];
    }

    float floatArgument(int number) {
        return get(Global.parameter(number));
    }

    Vector3f vectorArgument(int number) {
        return vector(Global.parameter(number));
    }

    String stringArgument(int number) {
        String text = strings.get(wordArgument(number));
        spend(text.length());
        return text;
    }

    /** All from one on, joined. */
    String stringArguments(int first) {
        var joined = new StringBuilder();
        for (int number = first; number < argumentCount; number++) {
            joined.append(stringArgument(number));
        }
        return joined.substring(0, Math.min(joined.length(), StringTable.MAX_LENGTH));
    }

    Edict entityArgument(int number) {
        return edicts.get(wordArgument(number));
    }

    int fieldArgument(int number) {
        return checkedField(wordArgument(number), 1);
    }

    void answer(double value) {
        set(Global.RETURN, (float) value);
    }

    void answer(boolean value) {
        set(Global.RETURN, value);
    }

    void answer(Vector3fc value) {
        set(Global.RETURN, value);
    }

    void answer(String value) {
        spend(value.length());
        globals[Global.RETURN] = strings.temporary(value);
    }

    void answer(Edict value) {
        globals[Global.RETURN] = value.number;
    }

    private void run(int start, int outerDepth) {
        char[] code = progs.statements;
        int[] words = globals;
        int next = start;
        while (true) {
            if (--fuel < reserve) {
                spend(0);
                throw new Fault("it runs on without end");
            }
            int at = next;
            next += Progs.STATEMENT_WORDS;
            int opcode = code[at];
            int a = code[at + 1];
            int b = code[at + 2];
            int c = code[at + 3];
            switch (opcode) {
                case Opcode.LOAD_F, Opcode.LOAD_S, Opcode.LOAD_ENT, Opcode.LOAD_FLD, Opcode.LOAD_FNC ->
                    words[c] = edicts.get(words[a]).fields[checkedField(words[b], 1)];
                case Opcode.LOAD_V ->
                    System.arraycopy(edicts.get(words[a]).fields, checkedField(words[b], 3), words, c, 3);
                case Opcode.STORE_F, Opcode.STORE_S, Opcode.STORE_ENT, Opcode.STORE_FLD, Opcode.STORE_FNC ->
                    words[b] = words[a];
                case Opcode.STORE_V -> System.arraycopy(words, a, words, b, 3);
                case Opcode.ADDRESS -> words[c] = address(words[a], words[b]);
                case Opcode.STOREP_F, Opcode.STOREP_S, Opcode.STOREP_ENT, Opcode.STOREP_FLD, Opcode.STOREP_FNC ->
                    store(a, words[b], 1);
                case Opcode.STOREP_V -> store(a, words[b], 3);
                // As in the engine these test the bits, so that a negative zero is true.
                case Opcode.IF -> next = words[a] != 0 ? at + Progs.STATEMENT_WORDS * (short) b : next;
                case Opcode.IFNOT -> next = words[a] == 0 ? at + Progs.STATEMENT_WORDS * (short) b : next;
                case Opcode.GOTO -> next = at + Progs.STATEMENT_WORDS * (short) a;
                case Opcode.RETURN, Opcode.DONE -> {
                    System.arraycopy(words, a, words, Global.RETURN, 3);
                    next = leave();
                    if (depth == outerDepth) {
                        return;
                    }
                }
                case Opcode.STATE -> {
                    Edict self = self();
                    self.set(Field.NEXT_THINK, (float) (get(Global.TIME) + 0.1));
                    self.fields[Field.FRAME] = words[a];
                    self.fields[Field.THINK] = words[b];
                }
                default -> {
                    if (opcode < Opcode.CALL0 || opcode > Opcode.CALL8) {
                        compute(opcode, a, b, c);
                    } else if (routine(words[a]).isBuiltin()) {
                        argumentCount = opcode - Opcode.CALL0;
                        fuel -= BUILTIN_COST;
                        builtin(words[a]).run(this);
                    } else {
                        next = enter(words[a], next);
                    }
                }
            }
        }
    }

    private void compute(int opcode, int a, int b, int c) {
        switch (opcode) {
            case Opcode.ADD_F -> set(c, get(a) + get(b));
            case Opcode.SUB_F -> set(c, get(a) - get(b));
            case Opcode.MUL_F -> set(c, get(a) * get(b));
            case Opcode.DIV_F -> set(c, get(a) / get(b));
            case Opcode.ADD_V -> set(c, get(a) + get(b), get(a + 1) + get(b + 1), get(a + 2) + get(b + 2));
            case Opcode.SUB_V -> set(c, get(a) - get(b), get(a + 1) - get(b + 1), get(a + 2) - get(b + 2));
            case Opcode.MUL_V -> set(c, get(a) * get(b) + get(a + 1) * get(b + 1) + get(a + 2) * get(b + 2));
            case Opcode.MUL_FV -> scale(b, get(a), c);
            case Opcode.MUL_VF -> scale(a, get(b), c);
            case Opcode.BITAND -> set(c, (float) ((int) get(a) & (int) get(b)));
            case Opcode.BITOR -> set(c, (float) ((int) get(a) | (int) get(b)));
            case Opcode.AND -> set(c, get(a) != 0 && get(b) != 0);
            case Opcode.OR -> set(c, get(a) != 0 || get(b) != 0);
            case Opcode.LT -> set(c, get(a) < get(b));
            case Opcode.LE -> set(c, get(a) <= get(b));
            case Opcode.GT -> set(c, get(a) > get(b));
            case Opcode.GE -> set(c, get(a) >= get(b));
            case Opcode.EQ_F -> set(c, get(a) == get(b));
            case Opcode.NE_F -> set(c, get(a) != get(b));
            case Opcode.EQ_V -> set(c, areVectorsEqual(a, b));
            case Opcode.NE_V -> set(c, !areVectorsEqual(a, b));
            case Opcode.EQ_S -> set(c, areStringsEqual(globals[a], globals[b]));
            case Opcode.NE_S -> set(c, !areStringsEqual(globals[a], globals[b]));
            case Opcode.EQ_E, Opcode.EQ_FNC -> set(c, globals[a] == globals[b]);
            case Opcode.NE_E, Opcode.NE_FNC -> set(c, globals[a] != globals[b]);
            case Opcode.NOT_F -> set(c, get(a) == 0);
            case Opcode.NOT_V -> set(c, get(a) == 0 && get(a + 1) == 0 && get(a + 2) == 0);
            case Opcode.NOT_S -> set(c, areStringsEqual(globals[a], 0));
            case Opcode.NOT_ENT, Opcode.NOT_FNC -> set(c, globals[a] == 0);
            case Progs.OUT_OF_RANGE -> throw new Fault("an instruction leads outside the program");
            default -> throw Fault.unsupported("the opcode " + opcode + " is not one of version 6");
        }
    }

    private void set(int global, float x, float y, float z) {
        set(global, x);
        set(global + 1, y);
        set(global + 2, z);
    }

    private void scale(int vector, float factor, int result) {
        set(result, factor * get(vector), factor * get(vector + 1), factor * get(vector + 2));
    }

    private boolean areVectorsEqual(int a, int b) {
        return get(a) == get(b) && get(a + 1) == get(b + 1) && get(a + 2) == get(b + 2);
    }

    private boolean areStringsEqual(int first, int second) {
        if (first == second) {
            return true;
        }
        String one = strings.get(first);
        String other = second == 0 ? "" : strings.get(second);
        fuel -= (one.length() + other.length()) >> 3;
        return one.equals(other);
    }

    private int checkedField(int offset, int words) {
        if (offset < 0 || offset > progs.fieldCount - words) {
            throw new Fault("there is no field " + offset);
        }
        return offset;
    }

    private int address(int entity, int field) {
        if (entity == 0 && isWorldSealed) {
            throw new Fault("it assigns to a field of the world");
        }
        return (edicts.get(entity).number << POINTER_SHIFT) | checkedField(field, 1);
    }

    private void store(int from, int pointer, int words) {
        int field = checkedField(pointer & ((1 << POINTER_SHIFT) - 1), words);
        System.arraycopy(globals, from, edicts.get(pointer >> POINTER_SHIFT).fields, field, words);
    }

    private boolean exists(int function) {
        return function > 0 && function < builtins.length;
    }

    private Progs.Routine routine(int function) {
        if (!exists(function)) {
            throw new Fault(function == 0 ? "it calls a function that is not set" : "there is no function " + function);
        }
        return progs.functions.get(function);
    }

    private Builtin builtin(int function) {
        Builtin linked = builtins[function];
        if (linked == null) {
            linked = linker.apply(progs.functions.get(function));
            builtins[function] = linked;
        }
        return linked;
    }

    /** Locals are globals, so those of an outer call of the same function are put aside. Returns where it begins. */
    private int enter(int function, int returnTo) {
        Progs.Routine called = progs.functions.get(function);
        if (depth == MAX_DEPTH || called.localCount() > MAX_SAVED_LOCALS - savedCount) {
            throw new Fault("its stack overflows");
        }
        stackFunctions[depth] = function;
        stackReturns[depth++] = returnTo;
        System.arraycopy(globals, called.firstLocal(), savedLocals, savedCount, called.localCount());
        savedCount += called.localCount();
        fuel -= called.localCount() >> 4;
        int local = called.firstLocal();
        byte[] sizes = called.parameterSizes();
        for (int number = 0; number < sizes.length; local += sizes[number++]) {
            System.arraycopy(globals, Global.parameter(number), globals, local, sizes[number]);
        }
        return called.start() * Progs.STATEMENT_WORDS;
    }

    private int leave() {
        Progs.Routine left = progs.functions.get(stackFunctions[--depth]);
        savedCount -= left.localCount();
        System.arraycopy(savedLocals, savedCount, globals, left.firstLocal(), left.localCount());
        return stackReturns[depth];
    }
}
