package org.telaio.mechanics.rod;

import java.util.BitSet;
import java.util.Random;
import org.telaio.algebra.eigen.BlockMatrix;
import org.telaio.algebra.eigen.Factorisation;
import org.telaio.algebra.eigen.MatrixPencil;

/** The stiffness K + λ·G of one mesh, with some displacements held. */
public abstract class MeshPencil implements MatrixPencil {
  public final Mesh mesh;

  protected MeshPencil(Mesh mesh) {
    this.mesh = mesh;
  }

  /** The displacements that stand for the mechanisms which take no part. */
  protected abstract BitSet held();

  @Override
  public final Factorisation factorise(BlockMatrix matrix) {
    return mesh.factorise(matrix, held()).solver();
  }

  /** By Sylvester's law of inertia. */
  @Override
  public int countBelow(double factor) {
    return mesh.factorise(at(factor), held()).unstable();
  }

  @Override
  public final double[] randomLoads(Random random) {
    return mesh.randomLoads(random);
  }

  @Override
  public final double[] withoutForces(double[] vector) {
    return mesh.withoutForces(vector);
  }

  @Override
  public final double size(double[] shape) {
    return mesh.motion(shape);
  }
}
