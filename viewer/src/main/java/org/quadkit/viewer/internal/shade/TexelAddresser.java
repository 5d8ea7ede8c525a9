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

/** Works out where in a stage's texture each pixel on a workbench lies. */
final class TexelAddresser {
    private final ShadeContext bench;
    private final Matrix3x2d matrix = new Matrix3x2d();
    private final MipSelector footprints;
    /** The coordinates at the three basis vertices. */
    private final double[] cornerS = new double[3];

    private final double[] cornerT = new double[3];
    private final DomeCoordinates dome = new DomeCoordinates();

    /** For each pixel, the coordinates of a tap or a ripple. */
    private final float[] movedP = new float[Fragments.LENGTH];

    private final float[] movedQ = new float[Fragments.LENGTH];

    private final Interpolant s = new Interpolant();
    private final Interpolant t = new Interpolant();
    private final Interpolant across = new Interpolant();
    private final Interpolant down = new Interpolant();

    /** What s and t are linear in: the pixels' places on the polygon or on a dome, or those moved. */
    private float[] p = movedP;

    private float[] q = movedQ;

    TexelAddresser(ShadeContext bench) {
        this.bench = bench;
        footprints = new MipSelector(bench);
    }

    /** Writes each pixel's place in the located texture to the bench's {@code places}. */
    void find(TextureAccess access, int tap) {
        moveTo(tap);
        SamplerState grid = access.grid();
        if (grid != null && footprints.isFullSize()) {
            across.scale(s, 16 * grid.width(), grid.centring());
            down.scale(t, 16 * grid.height(), grid.centring());
            bench.kernels.grid(bench.pixels, p, q, across, down, grid, bench.places);
        } else {
            bench.kernels.texels(bench.pixels, p, q, s, t, access.sampling(), footprints.levels(), bench.places);
        }
    }

    /** Gives {@code wall} a stage's texture, unless that needs several taps in this band. */
    boolean locate(Stage stage, MipLayout layout, Effects effects, LightmappedSpanPainter wall) {
        place(stage, layout);
        footprints.survey(s, t, layout, effects.anisotropic());
        if (footprints.taps() > 1) {
            return false;
        }
        wall.takeTexture(layout, s, t, footprints, effects.trilinear());
        return true;
    }

    void interpolate(TrueTexture texture, int tap, int[] out) {
        moveTo(tap);
        Bilinear.sample(bench.pixels.count, p, q, s, t, texture, footprints.levels(), out);
    }

    private void moveTo(int tap) {
        if (footprints.taps() > 1) {

            ScreenPolygon polygon = bench.polygon();
            Fragments pixels = bench.pixels;
            boolean down = footprints.isLongerDown();
            double step = (tap + 0.5) / footprints.taps() - 0.5;
            float wGain = (float) (step * (down ? polygon.wPerY : polygon.wPerX));
            bench.kernels.nudge(
                    pixels, pixels.p, (float) (step * (down ? polygon.pPerY : polygon.pPerX)), wGain, movedP);
            bench.kernels.nudge(
                    pixels, pixels.q, (float) (step * (down ? polygon.qPerY : polygon.qPerX)), wGain, movedQ);
            p = movedP;
            q = movedQ;
        }
    }

    /** Takes up a stage's texture, and returns how many taps a pixel needs of it: 1, 2 or 4. */
    int locate(Stage stage, MipLayout layout, Effects effects) {
        TcMod.Ripple ripple = place(stage, layout);
        boolean onDome = stage.tcGen() instanceof TcGen.Dome;
        if (onDome) {
            footprints.useFullSize();
        } else {
            footprints.survey(s, t, layout, effects.anisotropic() && ripple == null);
        }
        if (!footprints.isFullSize()) {
            footprints.findLevels(s, t, layout, effects.trilinear());
        }
        if (ripple != null && !onDome) {
            ripple(ripple);
        }
        return footprints.taps();
    }

    /** Sets s and t, and returns the ripple that is still to be added to them. */
    private TcMod.@Nullable Ripple place(Stage stage, MipLayout layout) {
        if (stage.tcGen() instanceof TcGen.Dome shape) {
            projectOnDome(shape);
        } else {
            p = bench.pixels.p;
            q = bench.pixels.q;
            for (int corner = 0; corner < 3; corner++) {
                generate(stage.tcGen(), corner);
            }
        }
        TcMod.Ripple ripple = modify(stage.tcMods());
        // Whole repeats go, so that a float keeps the fraction.
        double wholeS = layout.tiles() ? Math.floor(cornerS[0]) : 0;
        double wholeT = layout.tiles() ? Math.floor(cornerT[0]) : 0;
        s.span(cornerS[0] - wholeS, cornerS[1] - wholeS, cornerS[2] - wholeS);
        t.span(cornerT[0] - wholeT, cornerT[1] - wholeT, cornerT[2] - wholeT);
        return ripple;
    }

    private void generate(TcGen generator, int corner) {
        BasisVertices corners = bench.corners;
        if (generator instanceof TcGen.Environment) {
            Vector3dc reflection = corners.reflectedEye(corner);
            cornerS[corner] = 0.5 + reflection.y() / 2;
            cornerT[corner] = 0.5 - reflection.z() / 2;
        } else if (generator instanceof TcGen.Projected projected) {
            cornerS[corner] = corners.dot(corner, Mesh.POSITION, projected.s());
            cornerT[corner] = corners.dot(corner, Mesh.POSITION, projected.t());
        } else {
            int offset = generator instanceof TcGen.Light ? Mesh.LIGHT : Mesh.TEXTURE;
            cornerS[corner] = corners.value(corner, offset);
            cornerT[corner] = corners.value(corner, offset + 1);
        }
    }

    /** Applies the changes that work on vertices, and returns the one that works on pixels. */
    private TcMod.@Nullable Ripple modify(List<TcMod> mods) {
        TcMod.Ripple ripple = null;
        BasisVertices corners = bench.corners;
        for (int i = 0; i < mods.size(); i++) {
            TcMod mod = mods.get(i);
            if (mod instanceof TcMod.Linear linear) {
                linear.appendTo(matrix.identity(), bench.seconds);
                for (int corner = 0; corner < 3; corner++) {
                    double oldS = cornerS[corner];
                    cornerS[corner] = matrix.m00 * oldS + matrix.m10 * cornerT[corner] + matrix.m20;
                    cornerT[corner] = matrix.m01 * oldS + matrix.m11 * cornerT[corner] + matrix.m21;
                }
            } else if (mod instanceof TcMod.Turbulence sway) {
                for (int corner = 0; corner < 3; corner++) {
                    cornerS[corner] += sway.offset(corners.value(corner, 0) + corners.value(corner, 2), bench.seconds);
                    cornerT[corner] += sway.offset(corners.value(corner, 1), bench.seconds);
                }
            } else {
                ripple = (TcMod.Ripple) mod;
            }
        }
        return ripple;
    }

    private void projectOnDome(TcGen.Dome shape) {
        dome.find(bench, shape);
        p = dome.s;
        q = dome.t;
        for (int corner = 0; corner < 3; corner++) {
            cornerS[corner] = corner == 1 ? 1 : 0;
            cornerT[corner] = corner == 2 ? 1 : 0;
        }
    }

    private void ripple(TcMod.Ripple ripple) {

        spanTurns(cornerT, ripple.turnsPerT(), ripple.turnsPerSecond());
        bench.kernels.ripple(bench.pixels, s, bench.first, ripple.amplitudeS(), movedP);
        spanTurns(cornerS, ripple.turnsPerS(), ripple.turnsPerSecond());
        bench.kernels.ripple(bench.pixels, t, bench.first, ripple.amplitudeT(), movedQ);
        p = movedP;
        q = movedQ;
        s.span(0, 1, 0);
        t.span(0, 0, 1);
    }

    private void spanTurns(double[] coordinate, double perRepeat, double perSecond) {
        double now = perSecond * bench.seconds;
        now -= Math.floor(coordinate[0] * perRepeat + now);
        bench.first.span(
                coordinate[0] * perRepeat + now, coordinate[1] * perRepeat + now, coordinate[2] * perRepeat + now);
    }
}
