package org.quadkit.window.internal;

import java.util.List;
import org.quadkit.window.internal.Library.Listing;
import org.quadkit.window.internal.Library.LoadedScene;

/** A scene on show, with the user in it. */
record OpenScene(
        LoadedScene loadedScene,
        Listing listing,
        Session session,
        RenderThread renderThread,
        List<String> warnings,
        float patchError) {
    String name() {
        return loadedScene.address().label();
    }
}
