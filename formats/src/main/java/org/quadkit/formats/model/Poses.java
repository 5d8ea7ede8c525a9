package org.quadkit.formats.model;

/** A mesh's vertices as its file stores them, decoded a pose at a time into x, y and z for each. */
interface Poses {
    int count();

    int vertexCount();

    float[] positions(int pose);

    float[] normals(int pose);
}
