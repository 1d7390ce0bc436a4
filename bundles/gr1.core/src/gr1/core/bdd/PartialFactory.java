package gr1.core.bdd;

import com.github.javabdd.BDDFactoryIntImpl;
import com.github.javabdd.BDDPairing;

/** Refuses the parts of JavaBDD's interface that the engine does not use. */
abstract class PartialFactory extends BDDFactoryIntImpl {
  @Override
  protected int applyUni_impl(int a, int b, BDDOp c, int d) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int compose_impl(int a, int b, int c) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int constrain_impl(int a, int b) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int restrict_impl(int a, int b) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int unique_impl(int a, int b) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int fullSatOne_impl(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int veccompose_impl(int a, BDDPairing b) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected double pathCount_impl(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected double satCount_impl(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int satOne_impl(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int satOne_impl2(int a, int b, boolean c) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int nodeCount_impl2(int[] a) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected int[] varProfile_impl(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected void printTable_impl(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected void initialize(int a, int b) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setError(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void clearError() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int setMaxNodeNum(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public double setMinFreeNodes(double a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int setMaxIncrease(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public double setIncreaseFactor(double a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public double setCacheRatio(double a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int setNodeTableSize(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int setCacheSize(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int setVarNum(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void printAll() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void reorder(ReorderMethod a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void autoReorder(ReorderMethod a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void autoReorder(ReorderMethod a, int b) {
    throw new UnsupportedOperationException();
  }

  @Override
  public ReorderMethod getReorderMethod() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getReorderTimes() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void disableReorder() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void enableReorder() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int reorderVerbose(int a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setVarOrder(int[] a) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void swapVar(int a, int b) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void addVarBlock(int a, int b, boolean c) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void varBlockAll() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void clearVarBlocks() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void printOrder() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String getVersion() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getNodeTableSize() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getNodeNum() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getCacheSize() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int reorderGain() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void printStat() {
    throw new UnsupportedOperationException();
  }
}
