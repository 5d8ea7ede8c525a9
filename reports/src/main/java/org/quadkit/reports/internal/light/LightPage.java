package org.quadkit.reports.internal.light;

import static org.quadkit.reports.internal.light.LightSummary.format;

import com.google.common.primitives.Doubles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.tool.lightcheck.FindingCluster;
import org.quadkit.converters.internal.tool.lightcheck.FloorPlan;
import org.quadkit.converters.internal.tool.lightcheck.LightAnalysis;
import org.quadkit.reports.internal.HtmlTemplate;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;

/** A light check as one HTML page, which has no scripts and loads nothing. The markup is in {@code light.mustache}. */
public final class LightPage {
    private static final int PICTURE_WIDTH = 400;
    private static final int PICTURE_HEIGHT = 300;
    private static final int DARK_COLOR = 0x2f6bff;
    private static final int CLIPPED_COLOR = 0xff4538;

    private final LightAnalysis analysis;
    private final List<FindingCluster> findings;
    private final int dark;

    private LightPage(LightSummary summary, int dark) {
        analysis = summary.analysis();
        findings = summary.worst();
        this.dark = dark;
    }

    /**
     * Draws the pictures, and gives the page.
     *
     * @param commands gives the command line that opens the map at a finding
     * @param dark the level below which floor is dark
     * @param before the earlier compile, if two are compared
     */
    public static String of(
            LightSummary summary,
            Function<FindingCluster, String> commands,
            int dark,
            Scene scene,
            @Nullable Scene before)
            throws IOException {
        var page = new LightPage(summary, dark);
        return HtmlTemplate.fill(
                LightPage.class,
                "light.mustache",
                Map.of(
                        "heading",
                        summary.heading(),
                        "totals",
                        summary.totals(),
                        "bars",
                        page.histogram(),
                        "plan",
                        page.plan(),
                        "shownCount",
                        page.findings.size(),
                        "foundCount",
                        page.analysis.findings().size(),
                        "findings",
                        page.sections(commands, scene, before)));
    }

    private List<Map<String, ?>> histogram() {
        double[] areas = analysis.histogram();
        double total = Math.max(1, analysis.litArea());
        double tallest = Math.max(1, Doubles.max(areas));
        List<Map<String, ?>> bars = new ArrayList<>();
        for (int bar = 0; bar < areas.length; bar++) {
            double height = 160 * areas[bar] / tallest;
            int level = bar * LightAnalysis.BAR_WIDTH;
            int color = level < dark ? DARK_COLOR : bar == areas.length - 1 ? CLIPPED_COLOR : 0xc8ced4;
            bars.add(Map.of(
                    "x",
                    30 * bar,
                    "y",
                    format("%.1f", 180 - height),
                    "height",
                    format("%.1f", height),
                    "color",
                    format("#%06x", color),
                    "labelX",
                    30 * bar + 14,
                    "labelY",
                    format("%.1f", 176 - height),
                    "percent",
                    format("%.0f", 100 * areas[bar] / total),
                    "hasTick",
                    bar % 4 == 0,
                    "level",
                    level));
        }
        return bars;
    }

    private Map<String, ?> plan() throws IOException {
        FloorPlan plan = analysis.plan();
        int[] pixels = Arrays.stream(plan.levels()).map(this::planColor).toArray();
        var png = new ByteArrayOutputStream();
        Png.trueColor(plan.width(), plan.height(), pixels, true).write(png);
        double radius = Math.max(plan.width(), plan.height()) / 55.0;
        List<Map<String, ?>> markers = new ArrayList<>();
        // The worst comes last, and so lies on top.
        for (int rank = findings.size(); rank > 0; rank--) {
            Vector3dc at = findings.get(rank - 1).position();
            markers.add(Map.of(
                    "rank",
                    rank,
                    "x",
                    format("%.2f", (at.x() - plan.left()) / plan.step()),
                    "y",
                    format("%.2f", (plan.top() - at.y()) / plan.step())));
        }
        return Map.of(
                "viewBox",
                format(
                        "%.2f %.2f %.2f %.2f",
                        -2 * radius, -2 * radius, plan.width() + 4 * radius, plan.height() + 4 * radius),
                "fontSize",
                format("%.2f", 1.2 * radius),
                "radius",
                format("%.2f", radius),
                "width",
                plan.width(),
                "height",
                plan.height(),
                "png",
                base64(png),
                "markers",
                markers);
    }

    private int planColor(int level) {
        if (level < 0) {
            return 0;
        }
        int grey = (int) (255 * Math.sqrt(level / 255.0));
        return 0xff000000
                | (level < dark ? DARK_COLOR : level >= LightAnalysis.CLIPPED ? CLIPPED_COLOR : grey * 0x010101);
    }

    private List<Map<String, ?>> sections(
            Function<FindingCluster, String> commands, Scene scene, @Nullable Scene before) throws IOException {
        List<Map<String, ?>> played = pictures(scene, Mode.NORMAL, "As played");
        List<Map<String, ?>> light = pictures(scene, Mode.LIGHTMAP, "Light alone");
        List<Map<String, ?>> third = before == null
                ? pictures(scene, Mode.HEAT, "False colour")
                : pictures(before, Mode.LIGHTMAP, "Light alone, before");
        List<Map<String, ?>> sections = new ArrayList<>();
        for (int i = 0; i < findings.size(); i++) {
            sections.add(Map.of(
                    "rank",
                    i + 1,
                    "description",
                    LightSummary.describe(findings.get(i)),
                    "pictures",
                    List.of(played.get(i), light.get(i), third.get(i)),
                    "command",
                    commands.apply(findings.get(i))));
        }
        return sections;
    }

    /** One picture of each finding. */
    private List<Map<String, ?>> pictures(Scene scene, Mode mode, String caption) throws IOException {
        List<Map<String, ?>> pictures = new ArrayList<>();
        var frame = new Frame(PICTURE_WIDTH, PICTURE_HEIGHT);
        RenderOptions options = RenderOptions.defaults()
                .withScalar(true)
                .withColor(ColorFormat.RGB888)
                .withMode(mode);
        try (var renderer = new Renderer(scene, options)) {
            for (FindingCluster finding : findings) {
                Vector3dc eye = finding.eye();
                var camera = new Camera(
                        eye.x(),
                        eye.y(),
                        eye.z(),
                        (double) finding.pitch(),
                        (double) finding.yaw(),
                        Camera.DEFAULT_FOV);
                renderer.render(camera, 0, frame);
                var png = new ByteArrayOutputStream();
                frame.writePng(png);
                pictures.add(Map.of("caption", caption, "png", base64(png)));
            }
        }
        return pictures;
    }

    private static String base64(ByteArrayOutputStream bytes) {
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
