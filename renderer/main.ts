import '@fontsource-variable/inter';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { useToasts } from './stores/toasts';

const app = createApp(App).use(createPinia());

// Whatever an action throws, a refusal from main included, ends up in front of the operator.
app.config.errorHandler = (error) => useToasts().fail(error);
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  useToasts().fail(event.reason);
});

app.mount('#app');
