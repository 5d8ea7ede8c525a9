package org.quadkit.formats.bsp;

import org.quadkit.formats.Box;

/**
 * A node of the rendering BSP tree. A child is a node's index, or the complement ({@code ~}) of a leaf's.
 *
 * @param firstFace with {@code faceCount}, the faces that lie in its plane
 */
public record Node(int plane, int front, int back, Box bounds, int firstFace, int faceCount) {}
