package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.MapLoader;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;

/** Tries the jump pads, teleporters and pools of real maps. */
class RealWaysTest {
    private static final MoveInput STILL = new MoveInput(0, 0, 0, false, 0, 0);
    private static final Duration TICK = Duration.ofNanos(PlayerBody.TICK_NANOS);
    private static final double EYE_HEIGHT = 26;
    /** A pad aims from its middle, but throws from wherever the player stands on it. */
    private static final double NEAR = 128;

    private final List<String> missed = new ArrayList<>();
    private final List<String> lost = new ArrayList<>();
    private int pads;
    private int teleporters;

    @Test
    void openArenasPadsReachTheirTargetsAndItsTeleportersArrive() throws IOException {
        try (SearchPath path = SearchPath.open(RealData.openArena(), Warnings.IGNORE)) {
            for (Entry map : path.entries()) {
                if (map.name().endsWith(".bsp")) {
                    World world = bare(map);
                    tryTeleporters(world);
                    tryPads(world, Quake3Bsp.read(map.name(), map.read(), Warnings.IGNORE));
                }
            }
        }

        assertThat(pads).isEqualTo(337);
        assertThat(teleporters).isEqualTo(130);
        // These two aim through a slanted wall, which turns the player back onto a ledge.
        assertThat(missed).containsExactly("czest2ctf", "czest2ctf");
        // This one ends on a second pad, from which the player has to steer.
        assertThat(lost).containsExactly("oa_ctf4ish");
    }

    @ParameterizedTest
    @CsvSource({"quake1/id1,start,7", "quake1/id1,lqdm3,2", "quake1/id1,e2m3,2", "quake2/baseq2,lqdm7,6"})
    void classicTeleportersArrive(String game, String name, int count) throws IOException {
        tryTeleporters(load(game, name));

        assertThat(teleporters).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource({
        "quake1/id1,e2m3",
        "quake1/id1,lq_e2m4",
        "quake1/id1,e0m8",
        "quake2/baseq2,e0m8",
        ",oa_dm1",
        ",oa_dm7",
        ",islanddm",
        ",oa_bases3",
        ",ce1m7"
    })
    void aSwimmerGetsOutWhereverTheBankIsLow(@Nullable String game, String name) throws IOException {
        World world = load(game, name);
        CollisionWorld collision = world.collision();
        Bounds map = world.surfaces().stream()
                .map(surface -> surface.mesh().bounds())
                .reduce(Bounds.EMPTY, Bounds::union);
        var random = new Random(1);
        List<Vector3dc> atTheSurface = Stream.<Vector3dc>generate(() -> new Vector3d(
                                random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5)
                        .mul(map.size())
                        .add(map.middle()))
                .limit(300_000)
                .filter(eye -> isWet(collision, eye)
                        && !isWet(collision, eye.add(0, 0, 32, new Vector3d()))
                        && !collision.blocks(eye)
                        && world.visibility().leafAt(eye.x(), eye.y(), eye.z()).cluster() >= 0)
                .limit(8)
                .toList();

        int out = 0;
        for (Vector3dc eye : atTheSurface) {
            for (int yaw = 5; yaw < 360; yaw += 45) {
                Walker walker = walkerAt(collision, eye);
                var intent = new MoveInput(1, 0, 0, true, -20, yaw);
                if (getsOut(walker, collision, intent)) {
                    out++;
                } else {
                    assertThat(bankHeight(collision.withoutLifts(), walker.position(), intent.onFoot()))
                            .as("the bank before %s", walker.position())
                            .isGreaterThan(80);
                }
            }
        }
        assertThat(out).isGreaterThanOrEqualTo(8);
    }

    private static boolean getsOut(Walker walker, CollisionWorld collision, MoveInput intent) {
        for (int frame = 0; frame < 200; frame++) {
            walker.advance(intent, Duration.ofMillis(48));
            Vector3dc eye = walker.position();
            if (!isWet(collision, eye)
                    && eye.z() - StepMove.shifted(collision, eye, -2).z() < 1) {
                return true;
            }
        }
        return false;
    }

    /** How far above the feet the ground lies that is found by going up, a little ahead and down again. */
    private static double bankHeight(CollisionWorld collision, Vector3dc eye, Vector3dc heading) {
        Vector3dc above = StepMove.shifted(collision, eye, 200);
        Vector3dc ahead = new Vector3d(above).fma(8, heading);
        StepMove ground = StepMove.settle(collision, new SlideMove(ahead, heading, false), above.z() - eye.z());
        return collision.sweep(above, ahead).fraction() == 1 && ground.grounded()
                ? ground.position().z() - eye.z()
                : Double.POSITIVE_INFINITY;
    }

    private static boolean isWet(CollisionWorld collision, Vector3dc eye) {
        return collision.effectsAt(eye).stream().anyMatch(TriggerEffect.Liquid.class::isInstance);
    }

    private void tryTeleporters(World world) {
        CollisionWorld collision = world.collision();
        for (TriggerZone zone : ((ColliderSet) collision).zones()) {
            if (zone.effect() instanceof TriggerEffect.Teleport teleport) {
                Vector3dc entrance = roomIn(zone.region().bounds(), collision, teleport::equals)
                        .orElseThrow();
                Walker walker = walkerAt(collision, entrance);
                walker.advance(STILL, TICK);
                assertThat(walker.takeTurn())
                        .as("%s in %s", teleport, world.name())
                        .isPresent();
                assertThat(collision.withoutLifts().blocks(walker.position())).isFalse();
                assertThat(walker.position().distance(new Vector3d(teleport.eye())))
                        .as("%s in %s", teleport, world.name())
                        .isLessThan(24);
                teleporters++;
            }
        }
    }

    private void tryPads(World world, Quake3Bsp bsp) {
        for (MapEntity pad : world.entities()) {
            Optional<Vector3fc> target = world.entities().stream()
                    .filter(other -> pad.className().equals("trigger_push")
                            && other.value("targetname").equalsIgnoreCase(pad.value("target")))
                    .findFirst()
                    .flatMap(other -> other.vector("origin"));
            if (target.isPresent()
                    && Games.withId("quake3")
                            .spawnRules()
                            .isPresent(pad.parsed(), new Match(1, Match.Mode.DEATHMATCH))) {
                Bounds box = Bounds.of(bsp.models()
                                .get(Integer.parseInt(pad.value("model").substring(1)))
                                .bounds())
                        .moved(pad.vector("origin").orElseGet(Vector3f::new));
                Vector3dc eye = roomIn(
                                Games.withId("quake3").spawnRules().player().around(box),
                                world.collision(),
                                TriggerEffect.Launch.class::isInstance)
                        .orElseThrow(() -> new AssertionError(world.name() + pad));
                Vector3dc standing = StepMove.shifted(world.collision(), eye, -box.size().z - 64);
                boolean onThePad = world.collision()
                        .effectsAt(standing)
                        .equals(world.collision().effectsAt(eye));
                fly(world, onThePad ? standing : eye, new Vector3d(target.get()).add(0, 0, EYE_HEIGHT));
            }
        }
    }

    private void fly(World world, Vector3dc from, Vector3dc target) {
        Walker walker = walkerAt(world.collision(), from);
        boolean arrived = false;
        for (int tick = 0; tick < 750 && walker.restarts() == 0; tick++) {
            walker.advance(STILL, TICK);
            arrived |= walker.position().distance(target) < NEAR
                    || walker.takeTurn().isPresent();
        }
        pads++;
        if (!arrived) {
            missed.add(world.name());
        }
        if (walker.restarts() > 0) {
            lost.add(world.name());
        }
    }

    /** The free point of a grid that is nearest to the middle of the box, and at which such an influence acts. */
    private static Optional<Vector3dc> roomIn(Bounds box, CollisionWorld collision, Predicate<TriggerEffect> wanted) {
        return IntStream.range(0, 9 * 9 * 9)
                .mapToObj(cell -> new Vector3d(cell % 9, Math.floorDiv(cell, 9) % 9, Math.floorDiv(cell, 81))
                        .sub(4, 4, 4)
                        .div(8.4)
                        .mul(box.size()))
                .sorted(Comparator.comparingDouble(Vector3d::lengthSquared))
                .<Vector3dc>map(offset -> offset.add(box.middle()))
                .filter(eye -> !collision.blocks(eye)
                        && collision.effectsAt(eye).stream().anyMatch(wanted))
                .findFirst();
    }

    private static Walker walkerAt(CollisionWorld collision, Vector3dc eye) {
        var walker = new Walker(collision, eye);
        walker.land();
        return walker;
    }

    /** From OpenArena if there is no game. */
    private static World load(@Nullable String game, String name) throws IOException {
        try (SearchPath path = SearchPath.open(
                game == null ? RealData.openArena() : RealData.shared("data/" + game), Warnings.IGNORE)) {
            return bare(path.find("maps/" + name + ".bsp").orElseThrow());
        }
    }

    /** Without its pictures, which take most of the time. */
    private static World bare(Entry map) throws IOException {
        return MapLoader.withoutModels(map, SearchPath.of(), new ImportOptions(true, 64), Warnings.IGNORE);
    }
}
