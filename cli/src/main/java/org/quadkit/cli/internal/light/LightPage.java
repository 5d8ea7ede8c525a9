package org.quadkit.cli.internal.light;

import static org.quadkit.cli.internal.light.LightReport.format;

import com.google.common.html.HtmlEscapers;
import com.google.common.primitives.Doubles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.OutputFile;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.tool.archive.ControlCharacters;
import org.quadkit.converters.internal.tool.lightcheck.FindingCluster;
import org.quadkit.converters.internal.tool.lightcheck.FloorPlan;
import org.quadkit.converters.internal.tool.lightcheck.LightAnalysis;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Renderer;

/** A light report as one HTML page, which has no scripts and loads nothing. */
final class LightPage {
    private static final int PICTURE_WIDTH = 400;
    private static final int PICTURE_HEIGHT = 300;
    private static final int DARK_COLOR = 0x2f6bff;
    private static final int CLIPPED_COLOR = 0xff4538;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; background: #16202a; color: #e6e9ec; max-width: 1000px;
              margin: auto; padding: 1em; overflow-wrap: anywhere }
            h3 { font-size: 1em; margin: 2em 0 .5em }
            svg { width: 100%; max-height: 720px; fill: #e6e9ec }
            image { image-rendering: pixelated }
            code { display: block; background: #0b1117; padding: .5em; user-select: all; white-space: pre-wrap }
            .pictures { display: flex; gap: 8px }
            figure { margin: 0; flex: 1; display: grid }
            figure::after { content: ""; grid-area: 1 / 1; place-self: center; width: 28px; height: 28px;
              border: 1px solid #ffd24a; border-radius: 50%; box-shadow: 0 0 0 1px #000 }
            img { width: 100%; grid-area: 1 / 1 }
            figcaption { color: #a9b4be; font-size: .85em }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);
    private final LightReport report;
    private final List<FindingCluster> places;
    private final int dark;

    private LightPage(LightReport report, int dark) {
        this.report = report;
        this.dark = dark;
        places = report.worst();
    }

    /** {@code dark} is the level below which floor is dark. */
    static String of(LightReport report, int dark, Scene scene, @Nullable Scene before) throws IOException {
        var page = new LightPage(report, dark);
        page.element("title", "Light in " + report.heading());
        page.element("h1", report.heading());
        page.html.append("<ul>\n");
        report.summary().forEach(line -> page.element("li", line));
        page.html.append("</ul>\n");
        page.histogram();
        page.plan();
        page.places(scene, before);
        return page.html.append("</html>\n").toString();
    }

    private void histogram() {
        element("h2", "Brightness by area");
        element("p", "Level 128 shows a texture as it is. Blue is dark, and red is at or near clipping.");
        double[] bars = report.survey().histogram();
        double total = Math.max(1, report.survey().litArea());
        double tallest = Math.max(1, Doubles.max(bars));
        html.append("<svg viewBox='0 0 960 200' font-size='12' role='img' aria-label='Histogram'>\n");
        for (int bar = 0; bar < bars.length; bar++) {
            double height = 160 * bars[bar] / tallest;
            int level = bar * LightAnalysis.BAR_WIDTH;
            int color = level < dark ? DARK_COLOR : bar == bars.length - 1 ? CLIPPED_COLOR : 0xc8ced4;
            html.append(format(
                    "<rect x='%d' y='%.1f' width='28' height='%.1f' fill='#%06x'/>"
                            + "<text x='%d' y='%.1f' text-anchor='middle' font-size='10'>%.0f%%</text>",
                    30 * bar, 180 - height, height, color, 30 * bar + 14, 176 - height, 100 * bars[bar] / total));
            html.append(bar % 4 == 0 ? format("<text x='%d' y='196'>%d</text>\n", 30 * bar, level) : "\n");
        }
        html.append("</svg>\n");
    }

    private void plan() throws IOException {
        element("h2", "Walkable floor from above");
        element("p", "Blue is dark and red is clipped; +y is up. Where floors overlap, the darkest shows.");
        FloorPlan plan = report.survey().plan();
        int[] pixels = Arrays.stream(plan.levels()).map(this::planColor).toArray();
        double radius = Math.max(plan.width(), plan.height()) / 55.0;
        html.append(format(
                "<svg viewBox='%.2f %.2f %.2f %.2f' font-size='%.2f' text-anchor='middle'>"
                        + "<image width='%d' height='%d' href='%s'/>\n",
                -2 * radius,
                -2 * radius,
                plan.width() + 4 * radius,
                plan.height() + 4 * radius,
                1.2 * radius,
                plan.width(),
                plan.height(),
                embedded(Png.trueColor(plan.width(), plan.height(), pixels, true)::write)));
        for (int rank = places.size(); rank > 0; rank--) {
            Vector3dc at = places.get(rank - 1).position();
            html.append(format(
                    "<a href='#place%d'><g transform='translate(%.2f %.2f)'><circle r='%.2f' fill='#ffd24a'/>"
                            + "<text dy='.35em' fill='#000'>%d</text></g></a>\n",
                    rank, (at.x() - plan.left()) / plan.step(), (plan.top() - at.y()) / plan.step(), radius, rank));
        }
        html.append("</svg>\n");
    }

    private int planColor(int level) {
        if (level < 0) {
            return 0;
        }
        int grey = (int) (255 * Math.sqrt(level / 255.0));
        return 0xff000000
                | (level < dark ? DARK_COLOR : level >= LightAnalysis.CLIPPED ? CLIPPED_COLOR : grey * 0x010101);
    }

    private void places(Scene scene, @Nullable Scene before) throws IOException {
        element(
                "h2",
                "Places: " + places.size() + " of " + report.survey().places().size());
        element("p", "A ring marks each place. In the pictures of light alone, all from level 128 up is white.");
        List<List<String>> columns = new ArrayList<>();
        columns.add(figures(scene, Mode.NORMAL, "As played"));
        columns.add(figures(scene, Mode.LIGHTMAP, "Light alone"));
        columns.add(
                before == null
                        ? figures(scene, Mode.HEAT, "False colour")
                        : figures(before, Mode.LIGHTMAP, "Light alone, before"));
        for (int i = 0; i < places.size(); i++) {
            html.append("<section id='place").append(i + 1).append("'>");
            element("h3", (i + 1) + ". " + LightReport.describe(places.get(i)));
            html.append("<div class='pictures'>");
            for (List<String> column : columns) {
                html.append(column.get(i));
            }
            html.append("</div>\n");
            element("code", report.command(places.get(i)));
            html.append("</section>\n");
        }
    }

    private List<String> figures(Scene scene, Mode mode, String caption) throws IOException {
        List<String> figures = new ArrayList<>();
        var frame = new Frame(PICTURE_WIDTH, PICTURE_HEIGHT);
        RenderOptions options = RenderOptions.defaults()
                .withScalar(true)
                .withColor(ColorFormat.RGB888)
                .withMode(mode);
        try (var renderer = new Renderer(scene, options)) {
            for (FindingCluster place : places) {
                Vector3dc eye = place.eye();
                renderer.render(
                        new Camera(
                                eye.x(),
                                eye.y(),
                                eye.z(),
                                (double) place.pitch(),
                                (double) place.yaw(),
                                Camera.DEFAULT_FOV),
                        0,
                        frame);
                figures.add(format(
                        "<figure><img alt='%s' src='%s'><figcaption>%s</figcaption></figure>",
                        caption, embedded(frame::writePng), caption));
            }
        }
        return figures;
    }

    /** All text from a map or the user comes through here. */
    private void element(String tag, String text) {
        String shown = ControlCharacters.spelledOut(text);
        html.append(format("<%s>%s</%s>\n", tag, HtmlEscapers.htmlEscaper().escape(shown), tag));
    }

    private static String embedded(OutputFile.Content png) throws IOException {
        var bytes = new ByteArrayOutputStream();
        png.writeTo(bytes);
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
