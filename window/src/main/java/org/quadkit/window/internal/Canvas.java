package org.quadkit.window.internal;

import static org.lwjgl.sdl.SDLPixels.SDL_PIXELFORMAT_XRGB8888;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLSurface;
import org.lwjgl.sdl.SDL_Surface;
import org.lwjgl.system.MemoryUtil;
import org.quadkit.viewer.Frame;

/** A window's pixels. They are SDL's, and valid only until events are next read. */
record Canvas(SDL_Surface surface) {
    int width() {
        return surface.w();
    }

    int height() {
        return surface.h();
    }

    /** Copies in a frame of its own size. */
    void paint(Frame frame) throws NoWindowException {
        ByteBuffer pixels = MemoryUtil.memByteBuffer(
                MemoryUtil.memGetAddress(surface.address() + SDL_Surface.PIXELS), surface.pitch() * height());
        if (surface.format() == SDL_PIXELFORMAT_XRGB8888) {
            copy(frame, pixels, surface.pitch());
            return;
        }
        int rowBytes = width() * Integer.BYTES;
        ByteBuffer rgb = MemoryUtil.memAlloc(rowBytes * height());
        try {
            copy(frame, rgb, rowBytes);
            if (!SDLSurface.SDL_ConvertPixels(
                    width(),
                    height(),
                    SDL_PIXELFORMAT_XRGB8888,
                    rgb,
                    rowBytes,
                    surface.format(),
                    pixels,
                    surface.pitch())) {
                throw new NoWindowException("the display's colours cannot be drawn: " + SDLError.SDL_GetError());
            }
        } finally {
            MemoryUtil.memFree(rgb);
        }
    }

    private static void copy(Frame frame, ByteBuffer target, int rowBytes) {
        IntBuffer out = target.order(ByteOrder.nativeOrder()).asIntBuffer();
        frame.copyRgb(out, rowBytes / Integer.BYTES);
    }
}
