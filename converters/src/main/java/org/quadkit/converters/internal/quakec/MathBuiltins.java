package org.quadkit.converters.internal.quakec;

import java.util.SplittableRandom;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The built-ins for numbers, vectors and chance. Angles are degrees, but for the trigonometric functions'. */
enum MathBuiltins implements Builtins.Family {
    INSTANCE;

    private static final int RANDOM_STEPS = 1 << 15;
    /** What the sines and cosines of three angles cost, in instructions. */
    private static final int BASIS_COST = 128;

    @Override
    public boolean run(String name, Machine vm) {
        float x = vm.floatArgument(0);
        float y = vm.floatArgument(1);
        switch (name) {
            case "makevectors" -> makeVectors(vm, vm.vectorArgument(0));
            case "vectorvectors" -> completeBasis(vm, normalized(vm.vectorArgument(0)));
            case "normalize" -> vm.answer(normalized(vm.vectorArgument(0)));
            case "vlen" -> vm.answer(new Vector3d(vm.vectorArgument(0)).length());
            case "vectoyaw" -> vm.answer(angles(vm.vectorArgument(0)).y);
            case "vectoangles" -> vm.answer(angles(vm.vectorArgument(0)));
            // Never quite 0 or 1, which some code cannot take.
            case "random" -> vm.answer((vm.self().chance.nextInt(RANDOM_STEPS) + 0.5) / RANDOM_STEPS);
            case "randomvec" -> vm.answer(inUnitBall(vm.self().chance));
            case "rint" -> vm.answer((int) (x > 0 ? x + 0.5 : x - 0.5));
            case "floor" -> vm.answer(Math.floor(x));
            case "ceil" -> vm.answer(Math.ceil(x));
            case "fabs" -> vm.answer(Math.abs(x));
            case "sin" -> vm.answer(StrictMath.sin(x));
            case "cos" -> vm.answer(StrictMath.cos(x));
            case "tan" -> vm.answer(StrictMath.tan(x));
            case "asin" -> vm.answer(StrictMath.asin(x));
            case "acos" -> vm.answer(StrictMath.acos(x));
            case "atan" -> vm.answer(StrictMath.atan(x));
            case "atan2" -> vm.answer(StrictMath.atan2(x, y));
            case "sqrt" -> vm.answer(Math.sqrt(x));
            case "pow" -> vm.answer(StrictMath.pow(x, y));
            case "log" -> vm.answer(StrictMath.log(x) / (vm.argumentCount() > 1 ? StrictMath.log(y) : 1));
            case "min", "max" -> vm.answer(extreme(vm, name.equals("max")));
            case "bound" -> vm.answer(Math.max(x, Math.min(y, vm.floatArgument(2))));
            case "mod" -> vm.answer(y == 0 ? 0 : x % y);
            case "anglemod" -> vm.answer(x - 360 * Math.floor(x / 360));
            case "bitshift" -> vm.answer(y < 0 ? (int) x >> (int) -y : (int) x << (int) y);
            case "ftoi" -> vm.setWord(Global.RETURN, (int) x);
            case "itof" -> vm.answer(vm.wordArgument(0));
            case "crossproduct" -> vm.answer(vm.vectorArgument(0).cross(vm.vectorArgument(1)));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void makeVectors(Machine vm, Vector3fc angles) {
        vm.spend(BASIS_COST);
        double pitch = Math.toRadians(angles.x());
        double yaw = Math.toRadians(angles.y());
        double roll = Math.toRadians(angles.z());
        var level = new Vector3d(StrictMath.cos(yaw), StrictMath.sin(yaw), 0);
        Vector3d forward = new Vector3d(level).mul(StrictMath.cos(pitch)).sub(0, 0, StrictMath.sin(pitch));
        Vector3d up = new Vector3d(level).mul(StrictMath.sin(pitch)).add(0, 0, StrictMath.cos(pitch));
        var right = new Vector3d(level.y, -level.x, 0);
        vm.set(Global.FORWARD, new Vector3f().set(forward));
        vm.set(Global.RIGHT, sum(right, StrictMath.cos(roll), up, -StrictMath.sin(roll)));
        vm.set(Global.UP, sum(up, StrictMath.cos(roll), right, StrictMath.sin(roll)));
    }

    private static Vector3f sum(Vector3dc one, double share, Vector3dc other, double otherShare) {
        return new Vector3f().set(new Vector3d(one).mul(share).add(new Vector3d(other).mul(otherShare)));
    }

    private static void completeBasis(Machine vm, Vector3f forward) {
        boolean isUpright = forward.x == 0 && forward.y == 0;
        Vector3f right = isUpright ? new Vector3f(0, -1, 0) : normalized(new Vector3f(forward.y, -forward.x, 0));
        vm.set(Global.FORWARD, forward);
        vm.set(Global.RIGHT, right);
        vm.set(Global.UP, right.cross(forward));
    }

    private static Vector3f normalized(Vector3f vector) {
        double length = new Vector3d(vector).length();
        return length == 0 ? vector : vector.set(vector.x / length, vector.y / length, vector.z / length);
    }

    /** In whole degrees from 0 to 359, and with pitch upward, as the engine gives them. */
    private static Vector3f angles(Vector3f way) {
        if (way.x == 0 && way.y == 0) {
            return new Vector3f(way.z > 0 ? 90 : 270, 0, 0);
        }
        return new Vector3f(wholeDegrees(way.z, Vector3f.length(way.x, way.y, 0)), wholeDegrees(way.y, way.x), 0);
    }

    private static float wholeDegrees(double y, double x) {
        return (float) Math.floorMod((int) (StrictMath.atan2(y, x) * 180 / Math.PI), 360);
    }

    private static Vector3f inUnitBall(SplittableRandom chance) {
        var point = new Vector3f(1);
        while (point.lengthSquared() >= 1) {
            point.set(chance.nextDouble(-1, 1), chance.nextDouble(-1, 1), chance.nextDouble(-1, 1));
        }
        return point;
    }

    private static float extreme(Machine vm, boolean largest) {
        float found = vm.floatArgument(0);
        for (int number = 1; number < vm.argumentCount(); number++) {
            found = largest ? Math.max(found, vm.floatArgument(number)) : Math.min(found, vm.floatArgument(number));
        }
        return found;
    }
}
