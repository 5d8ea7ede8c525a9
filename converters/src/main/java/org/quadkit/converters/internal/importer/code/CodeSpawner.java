package org.quadkit.converters.internal.importer.code;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.bsp.MapAssets;
import org.quadkit.converters.internal.importer.common.FrameRange;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.importer.spawn.SpawnedModel;
import org.quadkit.converters.internal.importer.spawn.UnknownClasses;
import org.quadkit.converters.internal.quakec.EntityState;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.quakec.Server;
import org.quadkit.converters.internal.quakec.Snapshot;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Background;

/** Lets a game's code decide what a map holds, in the place of {@link Spawner}'s tables. */
public final class CodeSpawner {
    private static final int VALUE_PER_LETTER = 22;

    private CodeSpawner() {}

    /** Starts on the map's first moments by its game's code. Empty if there is none, or, with a warning, if it cannot run the map. */
    public static Background.Loader<Optional<GameCode.Settled>> start(
            String name, QuakeBsp bsp, MapAssets assets, ImportOptions options) {
        return options.plain() || !options.runsCode()
                ? warnings -> Optional.empty()
                : Background.load(held -> run(name, bsp, assets.warningTo(held), options));
    }

    private static Optional<GameCode.Settled> run(String name, QuakeBsp bsp, MapAssets assets, ImportOptions options) {
        String instead = "; the map runs by the stock rules instead";
        try {
            Optional<GameCode.Settled> run =
                    GameCode.find(name, bsp, assets.path(), options.match()).map(GameCode::settle);
            Optional<String> failure = run.flatMap(settled ->
                    settled.server().failure().map(cause -> settled.code().location() + ": " + cause));
            failure.ifPresent(cause -> assets.warn(cause + instead));
            return failure.isPresent() ? Optional.empty() : run;
        } catch (FormatException e) {
            assets.warn(e.getMessage() + instead);
            return Optional.empty();
        }
    }

    /**
     * What the code spawned, with the entities and triggers of {@code stock}: a pack runs by those, and ladders are
     * always the walker's own.
     */
    public static SpawnedMap spawned(
            GameCode.Settled run,
            SpawnedMap stock,
            QuakeBsp bsp,
            Predicate<Entity> wearsOnlyTrigger,
            MapAssets assets) {
        List<SpawnedEntity> brushes = new ArrayList<>();
        for (SpawnedEntity entity : stock.entities()) {
            if (entity.is(SpawnedEntity.Role.TRIGGER)) {
                brushes.add(new SpawnedEntity(entity.number(), entity.entity(), Set.of(SpawnedEntity.Role.TRIGGER)));
            }
        }
        List<SpawnedModel> models = new ArrayList<>();
        for (EntityState state : run.last().entities()) {
            if (state.isBrushModel()) {
                addBrush(state, bsp, wearsOnlyTrigger, brushes);
            } else if (!state.isPassing()) {
                models.add(model(state, state.motion().to().angles(), loadedFrames(state)));
            }
        }
        List<String> unknown = new ArrayList<>();
        for (int entity : run.server().log().withoutSpawnFunction()) {
            unknown.add(bsp.entities().get(entity).className());
        }
        UnknownClasses.listed(unknown)
                .ifPresent(classes -> assets.warn(
                        "classes that " + run.code().location() + " lacks are left out, as in the game: " + classes));
        return stock.byCode(brushes, models, lightStyles(run.snapshots().get(1)));
    }

    /** What an entity plays for as long as nothing else is said: a monster that walks stands still in a pack. */
    static EntityState.Loop loadedFrames(EntityState state) {
        EntityState.Frames frames = state.frames();
        boolean walks = state.motion().end() > (GameCode.SETTLING_FRAMES - 2) * Server.FRAME_SECONDS;
        EntityState.Loop loop = walks && frames.idle() != null ? frames.idle() : frames.loop();
        return loop != null ? loop : new EntityState.Loop(frames.frame(), frames.frame());
    }

    /** An entity's model where it last came to, as the tables would describe it. */
    static SpawnedModel model(EntityState state, Vector3fc angles, EntityState.Loop frames) {
        var keys = new Entity(List.of(
                new Entity.Pair("origin", numbers(state.motion().to().origin())),
                new Entity.Pair("angles", numbers(angles)),
                new Entity.Pair("alpha", Float.toString(shownAlpha(state)))));
        var appearance = new Appearance(
                state.model(),
                Map.of(
                        "skin", Integer.toString(state.skin()),
                        "scale", Float.toString(state.scale()),
                        "frames", frames.first() + "-" + frames.last()));
        double ahead = (state.frames().frame() - (double) frames.first()) / FrameRange.USUAL_RATE
                - state.frames().since();
        return new SpawnedModel(
                new SpawnedEntity(state.mapEntity(), keys, Set.of(), state.serial()), appearance, (float) ahead);
    }

    /** The engine keeps alpha in 254 steps, and draws nothing at the lowest. */
    static boolean isSeen(EntityState state) {
        return state.isVisible() && (state.alpha() == 0 || state.alpha() >= 0.5f / 254);
    }

    /** From above 0 to 1. What is not seen now is loaded opaque. */
    static float shownAlpha(EntityState state) {
        return state.alpha() >= 0.5f / 254 ? Math.min(1, state.alpha()) : 1;
    }

    static List<Integer> styleValues(String letters) {
        List<Integer> values = new ArrayList<>();
        for (int at = 0; at < letters.length(); at++) {
            values.add(VALUE_PER_LETTER * Ints.constrainToRange(letters.charAt(at) - 'a', 0, 'z' - 'a'));
        }
        return values.isEmpty() ? List.of(LightStyles.NORMAL) : values;
    }

    /** Code shows, turns and solidifies a brush entity independently, so its faces and its solid are an instance each. */
    private static void addBrush(
            EntityState state, QuakeBsp bsp, Predicate<Entity> wearsOnlyTrigger, List<SpawnedEntity> brushes) {
        List<Entity.Pair> pairs = new ArrayList<>();
        if (state.mapEntity() != Instance.NO_ENTITY) {
            pairs.addAll(bsp.entities().get(state.mapEntity()).pairs());
        }
        pairs.add(new Entity.Pair("model", state.model()));
        pairs.add(new Entity.Pair("alpha", Float.toString(shownAlpha(state))));
        var keys = new Entity(pairs);
        boolean isTrigger = state.isTrigger() || state.className().startsWith("trigger_");
        boolean mayShow = state.isVisible() || !(isTrigger || wearsOnlyTrigger.test(keys));
        if (mayShow) {
            brushes.add(new SpawnedEntity(
                    state.mapEntity(),
                    keys,
                    Set.of(SpawnedEntity.Role.DRAWN, SpawnedEntity.Role.FRAMED),
                    state.serial()));
        }
        if (mayShow || state.isSolid() || !isTrigger) {
            brushes.add(new SpawnedEntity(state.mapEntity(), keys, Set.of(SpawnedEntity.Role.SOLID), state.serial()));
        }
    }

    private static LightStyles lightStyles(Snapshot snapshot) {
        List<int[]> patterns = new ArrayList<>();
        snapshot.lightStyles().forEach((style, letters) -> {
            patterns.addAll(Collections.nCopies(Math.max(0, style + 1 - patterns.size()), new int[0]));
            patterns.set(style, Ints.toArray(styleValues(letters)));
        });
        return new LightStyles(patterns);
    }

    private static String numbers(Vector3fc vector) {
        return Floats.join(" ", vector.x(), vector.y(), vector.z());
    }
}
