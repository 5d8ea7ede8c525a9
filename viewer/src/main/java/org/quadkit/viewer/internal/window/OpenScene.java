package org.quadkit.viewer.internal.window;

import java.util.List;
import org.quadkit.viewer.internal.window.Library.Exhibit;
import org.quadkit.viewer.internal.window.Library.Listing;

/** A scene on show, with the user in it. */
record OpenScene(
        Exhibit exhibit,
        Listing listing,
        Session session,
        RenderThread easel,
        List<String> warnings,
        float patchError) {
    String name() {
        return exhibit.address().label();
    }
}
