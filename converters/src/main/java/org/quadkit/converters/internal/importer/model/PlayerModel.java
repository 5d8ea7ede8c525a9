package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.quadkit.converters.internal.importer.model.Md3Importer.Piece;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.formats.model.AnimationConfig;
import org.quadkit.formats.model.AnimationConfig.Move;

/** A Quake III player: the head hangs on the torso's tag, and the torso on the legs'. */
record PlayerModel(Piece legs, Piece torso, Piece head) {
    /** The frames that make one pose of the whole. */
    private record Stance(int legs, int torso) {}

    /** While the legs or the torso play an animation, the other idles. Without an animation.cfg, both idle. */
    ImportedModel assemble(String name, Optional<AnimationConfig> config, Md3Importer md3s) {
        Map<Stance, Integer> numbers = new LinkedHashMap<>();
        List<Model.Animation> animations = new ArrayList<>();
        if (config.isPresent()) {
            for (Move move : Move.values()) {
                int[] poses = stances(config.get(), move)
                        .mapToInt(stance -> numbers.computeIfAbsent(stance, key -> numbers.size()))
                        .toArray();
                float rate = config.get().animation(move).framesPerSecond();
                animations.add(FrameAnimations.even(Ascii.toLowerCase(move.name()), poses, rate, true));
            }
        } else {
            numbers.put(new Stance(0, 0), 0);
            animations.addAll(FrameAnimations.singles(List.of("still")));
        }
        var model = new Model(name, parts(List.copyOf(numbers.keySet())), List.copyOf(animations), Model.Facing.FIXED);
        return md3s.withSkins(model, model.animations(), List.of(legs, torso, head));
    }

    private Stream<Stance> stances(AnimationConfig config, Move move) {
        AnimationConfig.Animation run = config.animation(move);
        boolean movesLegs = !move.name().startsWith("TORSO");
        boolean movesTorso = !move.name().startsWith("LEGS");
        int frames = (movesLegs ? legs : torso).md3().frameCount();
        int first = Math.min(run.firstFrame(), frames - 1);
        int count = Math.max(1, Math.min(run.frameCount(), frames - first));
        return IntStream.range(0, count)
                .map(step -> first + (run.reversed() ? count - 1 - step : step))
                .mapToObj(frame -> new Stance(
                        movesLegs ? frame : config.animation(Move.LEGS_IDLE).firstFrame(),
                        movesTorso ? frame : config.animation(Move.TORSO_STAND).firstFrame()));
    }

    private List<Model.Part> parts(List<Stance> stances) {
        int count = stances.size();
        IntFunction<Matrix4x3fc> waist = pose -> legs.tag("tag_torso", stances.get(pose).legs);
        IntFunction<Matrix4x3fc> neck =
                pose -> new Matrix4x3f(waist.apply(pose)).mul(torso.tag("tag_head", stances.get(pose).torso));
        return Stream.of(
                        legs.parts(count, pose -> stances.get(pose).legs, pose -> new Matrix4x3f()),
                        torso.parts(count, pose -> stances.get(pose).torso, waist),
                        head.parts(count, pose -> 0, neck))
                .flatMap(Function.identity())
                .toList();
    }
}
