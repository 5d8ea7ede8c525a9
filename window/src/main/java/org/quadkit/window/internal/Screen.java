package org.quadkit.window.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.internal.access.FrameAccess;
import org.quadkit.viewer.internal.overlay.Pen;

/** Puts the window's frame together: a list, or a copy of the scene's picture with the overlay on it. */
final class Screen {
    /** A change that takes less time than this gets no notice. */
    private static final Duration NOTICEABLE = Duration.ofMillis(300);

    private final Navigator navigator;
    private final RenderSettings settings;
    private final Notices notices;
    private final KeyLabels labels;
    private final MenuPage menuPage = new MenuPage();
    private final FrameMeter meter = new FrameMeter();
    private Frame frame = new Frame(1, 1);
    private Duration sincePicture = Duration.ZERO;
    private boolean showsStatus = true;

    /** The key whose page is up. */
    private @Nullable Action page;

    Screen(Navigator navigator, RenderSettings settings, Notices notices, KeyLabels labels) {
        this.labels = labels;
        this.navigator = navigator;
        this.settings = settings;
        this.notices = notices;
    }

    void togglePage(Action key) {
        page = page == key ? null : key;
    }

    /** Says whether one was up. */
    boolean closePage() {
        boolean wasUp = page != null;
        page = null;
        return wasUp;
    }

    void toggleStatus() {
        showsStatus = !showsStatus;
    }

    int rowAt(double x, double y) {
        return menuPage.rowAt(x, y);
    }

    void advance(Duration elapsed) {
        meter.advance(elapsed);
        sincePicture = sincePicture.plus(elapsed);
    }

    void count(RenderThread.Picture picture) {
        meter.count(picture.nanos());
        sincePicture = Duration.ZERO;
    }

    Frame compose(int width, int height, double screenScale, boolean mouseCaptured) {
        if (width != frame.width() || height != frame.height()) {
            frame = new Frame(width, height);
        }
        double unit = Hud.unit(width, height, screenScale);
        Optional<OpenScene> openScene = navigator.openScene();
        Optional<RenderThread.Picture> picture =
                openScene.flatMap(shown -> shown.renderThread().latest());
        Pen pen = picture.isPresent()
                ? overScene(openScene.orElseThrow(), picture.get(), unit, mouseCaptured)
                : overBackground(unit);
        Optional<SceneLoad> load = navigator.load();
        if (load.isPresent()) {
            new Hud(pen).loading(load.get().address().label(), load.get().progress());
        } else if (openScene.isPresent() && picture.isEmpty()) {
            new Hud(pen).loading(openScene.get().name(), new SceneLoad.Progress("drawing", 1));
        }
        return frame;
    }

    private Pen overBackground(double unit) {
        frame.setGamma(1);
        var pen = new Pen(FrameAccess.trueColor(frame), unit, null);
        pen.fill(0, 0, frame.width(), frame.height(), MenuPage.BACKGROUND, 1);
        navigator.menu().ifPresent(menu -> menuPage.draw(pen, menu, notices.error(), navigator.wayBack()));
        return pen;
    }

    private Pen overScene(OpenScene openScene, RenderThread.Picture picture, double unit, boolean mouseCaptured) {
        picture.frame().setGamma(settings.gamma());
        var pen = new Pen(
                FrameAccess.copy(picture.frame(), frame),
                unit,
                SceneAccess.colors(openScene.loadedScene().scene()).maps());
        var hud = new Hud(pen);
        if (showsStatus && page == null) {
            hud.status(status(openScene, picture, mouseCaptured));
        }
        if (page == Action.HELP) {
            hud.help(Help.columns(settings.options().effects(), labels));
        } else if (page == Action.WARNINGS) {
            hud.warnings(openScene.warnings());
        } else {
            if (showsStatus && openScene.session().isLive()) {
                hud.crosshair();
            }
            hud.message(notices.message());
            hud.notice(messages(openScene, picture));
        }
        return pen;
    }

    private List<String> messages(OpenScene openScene, RenderThread.Picture picture) {
        List<String> messages = new ArrayList<>();
        notices.error().ifPresent(error -> messages.addAll(List.of(error, "Esc closes this message")));
        Optional<String> outdated = openScene.loadedScene().feed().whyOutdated();
        outdated.ifPresent(messages::add);
        if (!notices.notice().equals(outdated)) {
            notices.notice().ifPresent(messages::add);
        }
        if (!picture.request().options().equals(settings.options()) && sincePicture.compareTo(NOTICEABLE) > 0) {
            messages.add("Preparing the new view...");
        }
        return messages;
    }

    private List<String> status(OpenScene openScene, RenderThread.Picture picture, boolean mouseCaptured) {
        Session session = openScene.session();
        Camera eye = session.camera();
        List<String> modes = new ArrayList<>(List.of(session.movementMode()));
        modes.addAll(settings.modes());
        if (picture.passes() > 1) {
            modes.add("pass " + picture.passes());
        }
        List<String> facts = new ArrayList<>();
        facts.add((openScene.name() + "  " + meter.reading()).strip());
        facts.add("pos %s,%s,%s  angles %s,%s"
                .formatted(
                        Math.round(eye.x()),
                        Math.round(eye.y()),
                        Math.round(eye.z()),
                        Math.round(eye.pitch()),
                        Math.round(eye.yaw())));
        facts.add(String.join(", ", modes));
        facts.add("effects: " + settings.effects());
        if (session.isPaused()) {
            facts.add(String.format(Locale.ROOT, "paused at %.2f s (%s)", session.seconds(), labels.of("P")));
        }
        int warnings = openScene.warnings().size();
        if (warnings > 0) {
            facts.add(warnings + (warnings == 1 ? " warning" : " warnings") + " (F4)");
        }
        if (!mouseCaptured) {
            facts.add("click to look around");
        }
        return facts;
    }
}
