module.exports = () => ({ idleCount: 3 }); // kept idleCount: dependency
