package org.quadkit.window.internal;

import java.util.List;
import org.quadkit.window.internal.Library.Exhibit;
import org.quadkit.window.internal.Library.Listing;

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
