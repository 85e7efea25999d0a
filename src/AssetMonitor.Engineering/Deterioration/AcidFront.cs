namespace AssetMonitor.Engineering.Deterioration;

public enum Acid { Water, Hydrochloric, Nitric, Sulfuric }
