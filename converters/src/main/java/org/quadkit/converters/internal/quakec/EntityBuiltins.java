package org.quadkit.converters.internal.quakec;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;

/** The built-ins that make, find, place and move entities. */
final class EntityBuiltins implements Builtins.Family {
    private static final float LONGEST_DROP = 256;

    private final Server server;

    /** How a search compares a field with what is wanted. */
    private enum Test {
        SAME_STRING,
        SAME_NUMBER,
        ANY_FLAG
    }

    EntityBuiltins(Server server) {
        this.server = server;
    }

    @Override
    public boolean run(String name, Machine vm) {
        switch (name) {
            case "spawn" -> vm.answer(server.spawn());
            case "remove" -> server.remove(vm.entityArgument(0));
            case "makestatic" -> server.makeStatic(vm.entityArgument(0));
            case "copyentity" ->
                copy(vm, vm.entityArgument(0), vm.argumentCount() > 1 ? vm.entityArgument(1) : server.spawn());
            case "wasfreed" -> vm.answer(vm.entityArgument(0).isFree);
            case "edict_num" -> vm.answer(vm.edicts.get((int) vm.floatArgument(0)));
            case "num_for_edict" -> vm.answer(vm.entityArgument(0).number);
            case "setorigin" -> {
                vm.entityArgument(0).set(Field.ORIGIN, vm.vectorArgument(1));
                server.space.link(vm.entityArgument(0));
            }
            case "setmodel" -> setModel(vm, vm.entityArgument(0), vm.stringArgument(1));
            case "setsize" -> setSize(vm.entityArgument(0), vm.vectorArgument(1), vm.vectorArgument(2));
            case "nextent" -> vm.answer(next(vm, vm.entityArgument(0)));
            case "find" -> vm.answer(find(vm, vm.entityArgument(0), 1, Test.SAME_STRING));
            case "findfloat" -> vm.answer(find(vm, vm.entityArgument(0), 1, Test.SAME_NUMBER));
            case "findflags" -> vm.answer(find(vm, vm.entityArgument(0), 1, Test.ANY_FLAG));
            case "findchain" -> vm.answer(findChain(vm, Test.SAME_STRING));
            case "findchainfloat" -> vm.answer(findChain(vm, Test.SAME_NUMBER));
            case "findchainflags" -> vm.answer(findChain(vm, Test.ANY_FLAG));
            case "findradius" -> vm.answer(findWithin(vm, vm.vectorArgument(0), vm.floatArgument(1)));
            // Monsters ask this for a player to notice.
            case "checkclient" -> vm.answer(vm.edicts.world());
            case "aim" -> vm.answer(vm.vector(Global.FORWARD));
            case "pointcontents" -> vm.answer(server.space.contentsAt(vm.vectorArgument(0)));
            case "traceline" -> trace(vm, new Vector3f(), new Vector3f(), 1);
            case "tracebox" -> trace(vm, vm.vectorArgument(1), vm.vectorArgument(2), 3);
            case "droptofloor" -> vm.answer(drop(vm.self()));
            case "checkbottom" -> vm.answer(server.steps.isSupported(vm.entityArgument(0)));
            case "walkmove" -> vm.answer(walk(vm.self(), vm.floatArgument(0), vm.floatArgument(1)));
            case "movetogoal" -> server.steps.walkToGoal(vm.self(), vm.floatArgument(0));
            case "changeyaw" -> MonsterSteps.turn(vm.self());
            default -> {
                return false;
            }
        }
        return true;
    }

    private void copy(Machine vm, Edict from, Edict to) {
        vm.spend(from.fields.length / 8);
        System.arraycopy(from.fields, 0, to.fields, 0, from.fields.length);
        server.space.link(to);
        vm.answer(to);
    }

    private void setModel(Machine vm, Edict edict, String name) {
        boolean isAnnounced = server.precache.hasModel(name);
        edict.set(Field.MODEL_INDEX, (float) server.precache.addModel(name, edict.mapEntity));
        if (!isAnnounced) {
            server.report(SpawnLog.Severity.NEEDS_EXTENDED_ENGINE, "it shows " + name + ", which it has not precached");
        }
        edict.fields[Field.MODEL] = vm.strings.intern(name);
        edict.lastModel = name.isEmpty() ? edict.lastModel : server.precache.model(edict);
        int brush = server.precache.brushModel(edict);
        Bounds box = brush >= 0 ? server.code.brushBounds(brush) : server.code.modelBounds(name);
        resize(
                edict,
                new Vector3f(box.minX(), box.minY(), box.minZ()),
                new Vector3f(box.maxX(), box.maxY(), box.maxZ()));
    }

    private void setSize(Edict edict, Vector3f mins, Vector3f maxs) {
        if (mins.x > maxs.x || mins.y > maxs.y || mins.z > maxs.z) {
            throw new Fault("it sets a size whose corners are swapped");
        }
        resize(edict, mins, maxs);
    }

    private void resize(Edict edict, Vector3f mins, Vector3f maxs) {
        edict.set(Field.MINS, mins);
        edict.set(Field.MAXS, maxs);
        edict.set(Field.SIZE, maxs.sub(mins));
        server.space.link(edict);
    }

    private static Edict next(Machine vm, Edict after) {
        for (int number = after.number + 1; number < vm.edicts.count(); number++) {
            if (!vm.edicts.get(number).isFree) {
                vm.spend(number - after.number);
                return vm.edicts.get(number);
            }
        }
        vm.spend(vm.edicts.count() - after.number);
        return vm.edicts.world();
    }

    /** The field and the value are the arguments from {@code first} on. */
    private static Edict find(Machine vm, Edict after, int first, Test test) {
        int field = vm.fieldArgument(first);
        int word = vm.wordArgument(first + 1);
        String text = test == Test.SAME_STRING ? vm.stringArgument(first + 1) : "";
        int flags = (int) vm.floatArgument(first + 1);
        Edict found = vm.edicts.world();
        int number = after.number + 1;
        for (; number < vm.edicts.count() && found.number == 0; number++) {
            Edict edict = vm.edicts.get(number);
            int held = edict.fields[field];
            boolean matches = switch (test) {
                case ANY_FLAG -> ((int) edict.get(field) & flags) != 0;
                case SAME_NUMBER -> edict.get(field) == Float.intBitsToFloat(word);
                case SAME_STRING -> held == word || (held == 0 ? "" : vm.strings.getOrEmpty(held)).equals(text);
            };
            found = matches && !edict.isFree ? edict : found;
        }
        vm.spend((number - after.number) * (1 + text.length() / 64));
        return found;
    }

    private static Edict findChain(Machine vm, Test test) {
        Edict head = vm.edicts.world();
        for (Edict found = find(vm, head, 0, test); found.number != 0; found = find(vm, found, 0, test)) {
            found.fields[Field.CHAIN] = head.number;
            head = found;
        }
        return head;
    }

    private static Edict findWithin(Machine vm, Vector3f centre, float radius) {
        vm.spend(2 * vm.edicts.count());
        Edict head = vm.edicts.world();
        for (int number = 1; number < vm.edicts.count(); number++) {
            Edict edict = vm.edicts.get(number);
            if (!edict.isFree
                    && edict.solid() != Edict.SOLID_NOT
                    && edict.vector(Field.MINS)
                                    .add(edict.vector(Field.MAXS))
                                    .div(2)
                                    .add(edict.origin())
                                    .distanceSquared(centre)
                            <= radius * radius) {
                edict.fields[Field.CHAIN] = head.number;
                head = edict;
            }
        }
        return head;
    }

    /** The end, what it meets and what it passes through are the arguments from {@code end} on. */
    private void trace(Machine vm, Vector3fc mins, Vector3fc maxs, int end) {
        int kind = (int) vm.floatArgument(end + 1);
        Space.Meets meets = kind == 1 ? Space.Meets.BRUSHES : kind == 2 ? Space.Meets.ALL_AS_MISSILE : Space.Meets.ALL;
        Sweep sweep = server.space.sweep(
                vm.vectorArgument(0), vm.vectorArgument(end), mins, maxs, meets, vm.entityArgument(end + 2));
        vm.set(Global.TRACE_ALL_SOLID, sweep.isAllSolid);
        vm.set(Global.TRACE_START_SOLID, sweep.startsSolid);
        vm.set(Global.TRACE_FRACTION, sweep.fraction);
        vm.set(Global.TRACE_END, sweep.end);
        vm.set(Global.TRACE_NORMAL, sweep.normal);
        vm.set(Global.TRACE_DISTANCE, sweep.planeDistance);
        vm.setWord(Global.TRACE_ENTITY, sweep.entity == null ? 0 : sweep.entity.number);
        vm.set(Global.TRACE_IN_OPEN, sweep.wasInOpen);
        vm.set(Global.TRACE_IN_WATER, sweep.wasInLiquid);
    }

    private boolean drop(Edict edict) {
        Sweep fall = server.space.sweep(edict, edict.origin(), edict.origin().sub(0, 0, LONGEST_DROP), Space.Meets.ALL);
        if (fall.entity == null || fall.isClear()) {
            server.reportMisplaced(edict, fall.startsSolid);
            return false;
        }
        edict.set(Field.ORIGIN, fall.end);
        server.space.link(edict);
        edict.standOn(fall.entity);
        return true;
    }

    /** A step of no length is how the game tests whether a monster fits. */
    private boolean walk(Edict monster, float yaw, float distance) {
        boolean moved = server.steps.walk(monster, yaw, distance);
        if (!moved && distance == 0 && server.space.isStuck(monster)) {
            server.reportMisplaced(monster, true);
        }
        return moved;
    }
}
