package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.FrameRange;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;

/**
 * A converted model or sprite, with all that placing it takes.
 *
 * @param frames what each of the file's frames shows: one pose, or a group's loop
 * @param skins never empty
 */
public record ImportedModel(Model model, List<Model.Animation> frames, List<Skin> skins, Set<Trait> traits) {
    /** As good as for ever. */
    private static final float KEPT_SECONDS = 1e9f;

    public enum Trait {
        /** It turns by itself, as Quake's weapons do. */
        SPINS,
        /** Positive pitch lifts its nose. */
        NEGATES_PITCH,
        SPRITE,
        /** A sprite that faces the viewer but takes its entity's roll. */
        ROLLS
    }

    /** For each part of the model, its material if it is drawn. They are made when first asked for. */
    public record Skin(String name, Supplier<List<Optional<Material>>> materials) {
        static Skin lazy(String name, Supplier<List<Optional<Material>>> maker) {
            return new Skin(name, Suppliers.memoize(maker::get));
        }
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** As in the engines, a number that it lacks means the first. */
    public Skin skin(int number) {
        return skins.get(number < skins.size() ? number : 0);
    }

    /** A copy whose model lists the names of its skins. */
    public ImportedModel namingSkins() {
        List<String> names = skins.stream().map(Skin::name).toList();
        return new ImportedModel(
                new Model(model.name(), model.parts(), model.animations(), model.facing(), names),
                frames,
                skins,
                traits);
    }

    /** The model with just the animation of those frames. It shares its parts with {@link #model}. */
    public Model playing(FrameRange range) {
        int first = range.first() < frames.size() ? range.first() : 0;
        int last = first == range.first() ? Math.min(range.last(), frames.size() - 1) : 0;
        Model.Animation animation = frames.get(first);
        if (last > first) {
            int[] poses = IntStream.rangeClosed(first, last)
                    .map(frame -> frames.get(frame).poses()[0])
                    .toArray();
            animation = FrameAnimations.even(animation.name(), poses, range.perSecond(), animation.smooth());
        }
        return new Model(model.name(), model.parts(), List.of(animation), model.facing());
    }

    /** The model on its way from one frame to another, which it reaches after a tenth of a second, and keeps. */
    public Model passing(int from, int to) {
        Model arrived = playing(new FrameRange(to, to, FrameRange.USUAL_RATE));
        Model.Animation last = arrived.animations().get(0);
        if (from == to || from >= frames.size() || !last.smooth() || last.poses().length > 1) {
            return arrived;
        }
        int pose = last.poses()[0];
        var way = new Model.Animation(
                last.name(),
                new int[] {frames.get(from).poses()[0], pose, pose},
                new float[] {1 / FrameRange.USUAL_RATE, KEPT_SECONDS, 2 * KEPT_SECONDS},
                true);
        return new Model(model.name(), model.parts(), List.of(way), model.facing());
    }
}
