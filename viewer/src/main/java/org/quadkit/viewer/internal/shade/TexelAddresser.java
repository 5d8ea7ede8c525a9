package org.quadkit.viewer.internal.shade;

import java.util.List;
import org.joml.Matrix3x2d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.SamplerState;

/**
 * Generates a stage's texture coordinates ({@code tcGen}, {@code tcMod}) and turns them into texel offsets for a batch
 * of fragments.
 */
final class TexelAddresser {
    private final ShadeContext context;
    private final Matrix3x2d matrix = new Matrix3x2d();
    final MipSelector mipSelector;
    /** The coordinates at the three basis vertices. */
    private final double[] cornerS = new double[3];

    private final double[] cornerT = new double[3];
    private final DomeCoordinates dome = new DomeCoordinates();

    /** For each pixel, the coordinates of a tap or a ripple. */
    private final float[] movedP = new float[Fragments.LENGTH];

    private final float[] movedQ = new float[Fragments.LENGTH];

    final Interpolant s = new Interpolant();
    final Interpolant t = new Interpolant();
    private final Interpolant across = new Interpolant();
    private final Interpolant down = new Interpolant();

    /** What s and t are linear in: barycentric coordinates, dome coordinates, or {@code movedP} and {@code movedQ}. */
    private float[] p = movedP;

    private float[] q = movedQ;

    TexelAddresser(ShadeContext context) {
        this.context = context;
        mipSelector = new MipSelector(context);
    }

    /** Writes each pixel's texel offset to the context's {@code offsets}. Call after {@code locate}. */
    void find(TextureAccess access, int tap) {
        moveToTap(tap);
        SamplerState baseSampler = access.baseSampler();
        if (baseSampler != null && mipSelector.isBaseLevel()) {
            across.scale(s, 16 * baseSampler.width(), baseSampler.ditherBias());
            down.scale(t, 16 * baseSampler.height(), baseSampler.ditherBias());
            context.kernels.baseLevelOffsets(context.pixels, p, q, across, down, baseSampler, context.offsets);
        } else {
            context.kernels.texelOffsets(
                    context.pixels, p, q, s, t, access.addressing(), mipSelector.levels(), context.offsets);
        }
    }

    /** Sets s and t, and measures their footprint, for a {@link SpanPainter}. */
    void measure(Stage stage, MipLayout layout, Effects effects) {
        generateCoordinates(stage, layout);
        mipSelector.measureFootprint(s, t, layout, effects.anisotropic());
    }

    void interpolate(TrueTexture texture, int tap, int[] out) {
        moveToTap(tap);
        Bilinear.sample(context.pixels.count, p, q, s, t, texture, mipSelector.levels(), out);
    }

    private void moveToTap(int tap) {
        if (mipSelector.taps() > 1) {

            ScreenPolygon polygon = context.polygon();
            Fragments pixels = context.pixels;
            boolean down = mipSelector.isMajorAxisY();
            double step = (tap + 0.5) / mipSelector.taps() - 0.5;
            float wDelta = (float) (step * (down ? polygon.wPerY : polygon.wPerX));
            context.kernels.offsetTap(
                    pixels, pixels.p, (float) (step * (down ? polygon.pPerY : polygon.pPerX)), wDelta, movedP);
            context.kernels.offsetTap(
                    pixels, pixels.q, (float) (step * (down ? polygon.qPerY : polygon.qPerX)), wDelta, movedQ);
            p = movedP;
            q = movedQ;
        }
    }

    /** Sets up a stage's coordinates and mip levels, and returns how many taps a pixel needs: 1, 2 or 4. */
    int locate(Stage stage, MipLayout layout, Effects effects) {
        TcMod.Ripple ripple = generateCoordinates(stage, layout);
        boolean onDome = stage.tcGen() instanceof TcGen.Dome;
        if (onDome) {
            mipSelector.useBaseLevel();
        } else {
            mipSelector.measureFootprint(s, t, layout, effects.anisotropic() && ripple == null);
        }
        if (!mipSelector.isBaseLevel()) {
            mipSelector.findLevels(s, t, layout, effects.trilinear());
        }
        if (ripple != null && !onDome) {
            ripple(ripple);
        }
        return mipSelector.taps();
    }

    /** Sets s and t, and returns the ripple that is still to be added to them. */
    private TcMod.@Nullable Ripple generateCoordinates(Stage stage, MipLayout layout) {
        if (stage.tcGen() instanceof TcGen.Dome shape) {
            projectOnDome(shape);
        } else {
            p = context.pixels.p;
            q = context.pixels.q;
            for (int corner = 0; corner < 3; corner++) {
                applyTcGen(stage.tcGen(), corner);
            }
        }
        TcMod.Ripple ripple = applyTcMods(stage.tcMods());
        // Subtract whole repeats, so that a float keeps the precision of the fraction.
        double wholeS = layout.tiles() ? Math.floor(cornerS[0]) : 0;
        double wholeT = layout.tiles() ? Math.floor(cornerT[0]) : 0;
        s.setFromVertices(cornerS[0] - wholeS, cornerS[1] - wholeS, cornerS[2] - wholeS);
        t.setFromVertices(cornerT[0] - wholeT, cornerT[1] - wholeT, cornerT[2] - wholeT);
        return ripple;
    }

    private void applyTcGen(TcGen generator, int corner) {
        BasisVertices basis = context.basis;
        if (generator instanceof TcGen.Environment) {
            Vector3dc reflection = basis.reflectedEye(corner);
            cornerS[corner] = 0.5 + reflection.y() / 2;
            cornerT[corner] = 0.5 - reflection.z() / 2;
        } else if (generator instanceof TcGen.Projected projected) {
            cornerS[corner] = basis.dot(corner, Mesh.POSITION, projected.s());
            cornerT[corner] = basis.dot(corner, Mesh.POSITION, projected.t());
        } else {
            int offset = generator instanceof TcGen.Light ? Mesh.LIGHT : Mesh.TEXTURE;
            cornerS[corner] = basis.value(corner, offset);
            cornerT[corner] = basis.value(corner, offset + 1);
        }
    }

    /** Applies the per-vertex modifiers, and returns the ripple, if any, which is applied per pixel. */
    private TcMod.@Nullable Ripple applyTcMods(List<TcMod> mods) {
        TcMod.Ripple ripple = null;
        BasisVertices basis = context.basis;
        for (int i = 0; i < mods.size(); i++) {
            TcMod mod = mods.get(i);
            if (mod instanceof TcMod.Linear linear) {
                linear.appendTo(matrix.identity(), context.seconds);
                for (int corner = 0; corner < 3; corner++) {
                    double oldS = cornerS[corner];
                    cornerS[corner] = matrix.m00 * oldS + matrix.m10 * cornerT[corner] + matrix.m20;
                    cornerT[corner] = matrix.m01 * oldS + matrix.m11 * cornerT[corner] + matrix.m21;
                }
            } else if (mod instanceof TcMod.Turbulence turbulence) {
                for (int corner = 0; corner < 3; corner++) {
                    cornerS[corner] +=
                            turbulence.offset(basis.value(corner, 0) + basis.value(corner, 2), context.seconds);
                    cornerT[corner] += turbulence.offset(basis.value(corner, 1), context.seconds);
                }
            } else if (mod instanceof TcMod.Ripple wave && wave.atVertices()) {
                for (int corner = 0; corner < 3; corner++) {
                    double oldS = cornerS[corner];
                    cornerS[corner] += wave.offsetS(cornerT[corner], context.seconds);
                    cornerT[corner] += wave.offsetT(oldS, context.seconds);
                }
            } else {
                ripple = (TcMod.Ripple) mod;
            }
        }
        return ripple;
    }

    private void projectOnDome(TcGen.Dome shape) {
        dome.find(context, shape);
        p = dome.s;
        q = dome.t;
        for (int corner = 0; corner < 3; corner++) {
            cornerS[corner] = corner == 1 ? 1 : 0;
            cornerT[corner] = corner == 2 ? 1 : 0;
        }
    }

    private void ripple(TcMod.Ripple ripple) {

        setRipplePhase(cornerT, ripple.turnsPerT(), ripple.turnsPerSecond());
        context.kernels.ripple(context.pixels, s, context.first, ripple.amplitudeS(), movedP);
        setRipplePhase(cornerS, ripple.turnsPerS(), ripple.turnsPerSecond());
        context.kernels.ripple(context.pixels, t, context.first, ripple.amplitudeT(), movedQ);
        p = movedP;
        q = movedQ;
        s.setFromVertices(0, 1, 0);
        t.setFromVertices(0, 0, 1);
    }

    private void setRipplePhase(double[] coordinate, double perRepeat, double perSecond) {
        double now = perSecond * context.seconds;
        now -= Math.floor(coordinate[0] * perRepeat + now);
        context.first.setFromVertices(
                coordinate[0] * perRepeat + now, coordinate[1] * perRepeat + now, coordinate[2] * perRepeat + now);
    }
}
